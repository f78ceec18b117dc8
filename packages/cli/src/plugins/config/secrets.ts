import { type Setting, walk } from "./settings-tree.js";

const SECRET_KEY =
  /passw|passphrase|pass$|pwd|secret|token|key$|keys$|credential|auth(?!or(?!iz))|private|connection.?string|dsn/i;

function isSecret(path: readonly string[]): boolean {
  return path.some((key) => SECRET_KEY.test(key));
}

/** The values under secret-looking keys, as a message might spell them. */
export function secretsIn(section: Setting, sectionPath: readonly string[]): string[] {
  const secrets: string[] = [];
  walk(section, sectionPath, (setting, path) => {
    if (setting.kind !== "value" || setting.value === null || !isSecret(path)) return;
    const text = setting.text ?? String(setting.value);
    secrets.push(text, JSON.stringify(text).slice(1, -1), String(setting.value));
  });
  return secrets.filter(Boolean);
}

/** A schema's message without the secrets that some libraries quote in it. */
export function withoutSecrets(message: string, path: readonly string[], secrets: readonly string[]): string {
  // Libraries end a message with what they got, perhaps shortened or escaped beyond recognition.
  const cut = isSecret(path)
    ? message.replace(/,? ?(?:(?:but )?received\b|\(was\b).*/is, "").replace(/:$/, "")
    : message;
  const leaks = secrets.some((secret) => cut.includes(secret) && (isSecret(path) || secret.length > 3));
  return leaks ? "the value is not valid" : cut.replace(/(:\/\/[^/\s:@]*:)[^\s]*@/g, "$1***@");
}
