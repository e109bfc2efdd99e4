import { otherSide, type Side, type Sided } from '../../../shared/model.ts';
import { languageName } from '../../../shared/text/languages.ts';

export function directionName(languages: Sided<string>, into: Side): string {
  return `${languageName(languages[otherSide(into)])} into ${languageName(languages[into])}`;
}
