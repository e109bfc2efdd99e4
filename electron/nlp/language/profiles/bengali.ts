import type { Profile } from '../Profile.ts';

export const bengali: Profile = {
  inflection: {
    simplify: [[/ৎ/g, 'ত্']],
    // Folding has removed the nukta, so য stands for য় too.
    endings: ['ই ও', 'র ের এর যের কে তে েতে ে য যে দের দেরকে রা েরা', 'টি টা গুলো গুলি গুলা খানা খানি সমূহ গণ জন'],
    mainEndings: ['ের যের কে তে ে দের দেরকে েরা ার>া ির>ি ীর>ী ুর>ু োর>ো ায>া ীরা>ী ারা>া', 'টি টা গুলো গুলি সমূহ গণ'],
    shortest: 2,
    shortestMain: 3,
  },
  sentences: {
    neverLast: 'ড ডা মো মোসা প্রফে মি',
    seldomLast: 'এফ এইচ আই এল এম এন আর এস ইউ এক্স ওয়াই জেড লি',
    shortWords: 'না নি কি',
  },
};
