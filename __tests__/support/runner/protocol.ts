// How a runner reads what a step writes.

export interface Annotation {
  level: 'error' | 'warning' | 'notice';
  message: string;
  title?: string;
  file?: string;
  line?: string;
  col?: string;
}

export interface Command {
  name: string;
  properties: Record<string, string>;
  value: string;
}

const COMMAND = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s;
/** The old form counts anywhere in a line. */
const OLD_COMMAND = /##\[([\w-]+)(?: (.*?))?\](.*)$/s;

function decode(text: string): string {
  return text.replace(/%(?:0D|0A|3A|2C|25)/g, decodeURIComponent);
}

function commandOf(line: string): Command | undefined {
  const [, name, list = '', value = ''] = COMMAND.exec(line) ?? OLD_COMMAND.exec(line) ?? [];
  const pairs = [...list.matchAll(/(\w+)=([^,]*)/g)].map(([, key, text = '']) => [
    key,
    decode(text),
  ]);
  return name ? { name, properties: Object.fromEntries(pairs), value: decode(value) } : undefined;
}

/** The workflow commands that a runner would obey. */
export function parseCommands(output: string): Command[] {
  const commands: Command[] = [];
  let resume: string | undefined;
  for (const command of output.split(/\r\n?|\n/).flatMap((line) => commandOf(line) ?? [])) {
    if (resume) resume = command.name === resume ? undefined : resume;
    else if (command.name === 'stop-commands') resume = command.value;
    else commands.push(command);
  }
  return commands;
}

export function annotationsIn(commands: Command[]): Annotation[] {
  return commands.flatMap(({ name, properties, value }) =>
    name === 'error' || name === 'warning' || name === 'notice'
      ? { level: name, message: value, ...properties }
      : [],
  );
}

/** The file behind `GITHUB_OUTPUT`: `name=value`, or `name<<END`, lines, `END`. */
export function parseOutputs(text: string): Record<string, string> {
  const entries = text.matchAll(/^([\w-]+)(?:=([^\n]*)|<<([^\n]+)\n(.*?)\n?^\3)$/gms);
  return Object.fromEntries([...entries].map(([, name, line, , lines]) => [name, line ?? lines]));
}
