import type { Profile } from '../Profile.ts';

export const gujarati: Profile = {
  sentences: {
    neverLast: 'ડૉ ડો પ્રો શ્રી સ્વ દા.ત તા જિ',
    seldomLast: 'એફ એચ આઈ આઇ એલ એમ એન ક્યુ આર એસ ડબલ્યુ એક્સ વાય ઝેડ લિ પ્રા',
    oftenLast: 'રૂ રુ નં પૃ',
    shortWords: 'છે છો છું હો ને જ ન ના શું લો દો જો દે લે શે થૈ',
  },
};
