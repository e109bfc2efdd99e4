// Other people's programs, which some benchmarks drive or are compared with.
import { spawnSync } from 'node:child_process';

export const PYTHON = process.env.PYTHON ?? 'python3';
export const APERTIUM = ['apertium', '-u', 'eng-spa'];
export const HUNALIGN = process.env.HUNALIGN ?? 'hunalign';
export const DICTIONARIES = { German: 'de_DE', Spanish: 'es_ES', Latvian: 'lv_LV', Russian: 'ru_RU' };
export const DICTIONARY_FOLDER = process.env.DICPATH ?? '/usr/share/hunspell';

const onPath = (...programs: string[]): boolean => programs.every((name) => !spawnSync(name, ['--help']).error);
const succeeds = (program: string, ...args: string[]): boolean => spawnSync(program, args, { input: '' }).status === 0;

export const PEERS = {
  apertium: {
    wanted: 'on PATH, with its pair eng-spa',
    isHere: () => /eng-spa$/m.test(String(spawnSync('apertium', ['-l']).stdout)),
  },
  eflomal: { wanted: 'its C program and fast_align’s atools, on PATH', isHere: () => onPath('eflomal', 'atools') },
  fast_align: { wanted: 'on PATH, with atools', isHere: () => onPath('fast_align', 'atools') },
  hunalign: { wanted: 'on PATH, or named by HUNALIGN', isHere: () => onPath(HUNALIGN) },
  hunspell: {
    wanted: `on PATH, with ${Object.values(DICTIONARIES).join(', ')} in ${DICTIONARY_FOLDER}`,
    isHere: () =>
      Object.values(DICTIONARIES).every((name) => succeeds('hunspell', '-l', '-d', `${DICTIONARY_FOLDER}/${name}`)),
  },
  PyTorch: {
    wanted: `${PYTHON} must import it, and transformers`,
    isHere: () => succeeds(PYTHON, '-c', 'import torch, transformers'),
  },
  sacreBLEU: { wanted: `${PYTHON} must import it`, isHere: () => succeeds(PYTHON, '-c', 'import sacrebleu') },
};

export type Peer = keyof typeof PEERS;

export const hasPeer = (peer: Peer): boolean => PEERS[peer].isHere();
