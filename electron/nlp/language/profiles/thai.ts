import type { Profile } from '../Profile.ts';

export const thai: Profile = {
  sentences: {
    // The full stop only abbreviates.
    falseStops: /\./u,
    spaceEnds: {
      lastWords: 'ครับ ค่ะ คะ จ้ะ จ้า นะ',
      neverAfter: 'ๆ ฯ ว่า คือ ได้แก่ เช่น และ หรือ ของ โดย ที่ ใน กับ จาก เป็น ดังนี้ นาย นาง',
      neverBefore: `ๆ และ หรือ แต่ ซึ่ง ที่ เพื่อ โดย ว่า คือ ได้แก่ เช่น เพราะ เนื่องจาก จึง ก็ จะ ได้ ให้ กับ ของ รวม พร้อม
      ตลอดจน เป็น กล่าว แล้ว ไม่ว่า ทำให้ จน ต้อง ยัง`,
    },
  },
};
