import { file } from '../files.ts';

export const tuv = (language, segment) => `<tuv xml:lang="${language}"><seg>${segment}</seg></tuv>`;
export const tu = (source, target, attributes = '') => `<tu${attributes}>${tuv('en', source)}${tuv('fr', target)}</tu>`;

export function tmxText(units, { prologue = '<?xml version="1.0"?>', srclang = 'en' } = {}) {
  return `${prologue}\n<tmx version="1.4"><header srclang="${srclang}"/><body>\n${[units].flat().join('\n')}\n</body></tmx>\n`;
}
export const tmx = (units, options) => file('memory.tmx', tmxText(units, options));

export function xliff1(units, languages = 'source-language="en" target-language="fr"', top = '') {
  const body = `<file original="a" datatype="html" ${languages}><body>\n${units}\n</body></file>`;
  return file('job.xlf', `<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">${top}${body}</xliff>`);
}

export function xliff2(unit, languages = 'srcLang="en" trgLang="fr"') {
  const namespaces = 'xmlns="urn:oasis:names:tc:xliff:document:2.0" xmlns:g="urn:oasis:names:tc:xliff:glossary:2.0"';
  return file(
    'job.xlf',
    `<xliff version="2.1" ${namespaces} ${languages}><file id="f"><unit id="u">\n${unit}\n</unit></file></xliff>`,
  );
}

const sides = (source, target) => `<source>${source}</source><target>${target}</target>`;
export const transUnit = (source, target, more = '') =>
  `<trans-unit id="1">${sides(source, target)}${more}</trans-unit>`;
export const segment = (source, target) => `<segment>${sides(source, target)}</segment>`;
export const messages = ({ notices }) => notices.map(({ message }) => message).join('\n');
