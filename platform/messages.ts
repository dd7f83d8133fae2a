import { translate, type Languages } from './shop/localized.ts';

/** Texts by stable code. `{name}` stands for a value. */
export type Messages<Code extends string = string> = Record<Code, { en: string; de: string }>;

export type MessageValues = Record<string, string | number>;

/** The two fields that every `...Problem` type has. */
export interface ProblemText {
  message: string;
  text: string;
}

export function fillIn(template: string, values: MessageValues): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    String(values[name] ?? placeholder),
  );
}

/** Makes the function that turns one of these codes into a problem in the caller's language. */
export function describerOf<Code extends string>(messages: Messages<Code>) {
  return (code: Code, languages: Languages, values: MessageValues = {}): ProblemText => ({
    message: code,
    text: fillIn(translate(messages[code], languages), values),
  });
}
