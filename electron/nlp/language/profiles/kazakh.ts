import type { Profile } from '../Profile.ts';

export const kazakh: Profile = {
  sentences: {
    neverLast: 'мыс проф акад доц',
    seldomLast: 'млн млрд трлн обл ауд көш б.з б.з.б',
    oftenLast: 'ж жж ғ ғғ т.б т.с.с б бет қ тг тел',
  },
};
