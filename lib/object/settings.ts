// The options of fast-xml-parser that `toObject` follows by itself.
import type { X2jOptions } from 'fast-xml-parser';

/** As fast-xml-parser has them. */
const DEFAULTS = {
  allowBooleanAttributes: false,
  alwaysCreateTextNode: false,
  attributeNamePrefix: '@_',
  attributesGroupName: false as string | false,
  cdataPropName: false as string | false,
  commentPropName: false as string | false,
  htmlEntities: false,
  ignoreAttributes: true,
  ignoreDeclaration: false,
  ignorePiTags: false,
  isArray: undefined as
    ((name: string, path: string, isLeaf: boolean, isAttribute?: boolean) => unknown) | undefined,
  jPath: true,
  maxNestedTags: 100,
  numberParseOptions: undefined as X2jOptions['numberParseOptions'],
  parseAttributeValue: false,
  parseTagValue: true,
  preserveOrder: false,
  processEntities: true,
  removeNSPrefix: false,
  textNodeName: '#text',
  trimValues: true,
};

export type Settings = Readonly<typeof DEFAULTS>;

const OTHER_TYPES = new Map([
  ['attributesGroupName', 'string'],
  ['cdataPropName', 'string'],
  ['commentPropName', 'string'],
  ['isArray', 'function'],
  ['numberParseOptions', 'object'],
]);

const GUARDED_NAME = /^(?:__\w+__|constructor|prototype|hasOwnProperty|toString|valueOf)$/;
/** In an option, it refuses them in any case. */
const GUARDED_OPTION = new RegExp(GUARDED_NAME, 'i');

/** Whether fast-xml-parser may refuse or respell a name, to protect Object's prototype. */
export function isGuarded(name: string): boolean {
  return name.length >= 'valueOf'.length && GUARDED_NAME.test(name);
}

/** The options with their defaults, or `undefined` if one needs fast-xml-parser itself. */
export function settingsOf(options: X2jOptions): Settings | undefined {
  if (Object.keys(options).length === 0) return DEFAULTS;
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(DEFAULTS, name) || value === undefined) return undefined;
    const usual = DEFAULTS[name as keyof Settings];
    const isUsual = typeof value === (OTHER_TYPES.get(name) ?? typeof usual) || value === usual;
    if (!isUsual) return undefined;
  }
  const settings = { ...DEFAULTS, ...options } as Settings;
  const { textNodeName, cdataPropName, commentPropName } = settings;
  const keys = [textNodeName, cdataPropName, commentPropName];
  const clashes =
    keys.lastIndexOf(textNodeName) > 0 ||
    [...keys, settings.attributesGroupName, settings.attributeNamePrefix].some(
      (key) => key && GUARDED_OPTION.test(key),
    );
  // With `jPath` off, a callback gets an object of that package's.
  return clashes || (settings.isArray !== undefined && !settings.jPath) ? undefined : settings;
}
