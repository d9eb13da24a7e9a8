// Corrections of fontoxpath that need its types or its function items, and so are written in XPath.
// Each is an inline function, which can stand wherever the name of a function can.
import { SUPPLIED_FUNCTIONS } from '../functions/supplied.js';

/** The namespace of the functions that a changed expression calls. */
export const OWN_NAMESPACE = 'urn:soxtree:xpath';
export const own = (name: string): string => `Q{${OWN_NAMESPACE}}${name}`;

/** Keys reach JavaScript without their types, so a duration goes as a number. */
const sortBy = (collation: string, key: string): string => `
  let $items := array { $input }, $keys := array { $input ! array { data(${key}) ! (
    if (. instance of xs:dayTimeDuration) then . div xs:dayTimeDuration('PT1S')
    else if (. instance of xs:yearMonthDuration) then . div xs:yearMonthDuration('P1M')
    else if (. instance of xs:untypedAtomic) then string() else .) } }
  return ${own('sorted-positions')}($keys, ${collation}) ! $items(.)`;

/** A result that is computed from a float, with no double among the operands, is a float. */
const promoted = (result: string, operands: string): string => `
  if ((some $z in ${operands} satisfies $z instance of xs:float) and
    (every $z in ${operands} satisfies $z instance of xs:float or $z instance of xs:decimal))
  then xs:float(${result}) else ${result}`;

/** fontoxpath's own `min` and `max` are right only for numbers. */
const extreme = (name: string, operator: string): string => `function($input) {
  let $values := data($input) ! (if (. instance of xs:untypedAtomic) then xs:double(.) else .)
  return if (every $value in $values satisfies $value instance of xs:numeric)
  then ${promoted(`${name}($values)`, '$values')}
  else fold-left($values, head($values), function($a, $b) { if ($b ${operator} $a) then $b else $a }) }`;

const subsequence = (length: string): string => `
  let $bounds := ${own('bounds')}($from, ${length})
  return if ($bounds[2] eq 0) then () else subsequence($input, $bounds[1] + 1, $bounds[2] - $bounds[1])`;

/** By the name and the number of arguments. */
const FUNCTIONS: Readonly<Record<string, string>> = {
  'sort#1': `function($input) { ${sortBy('()', '.')} }`,
  'sort#2': `function($input, $collation) { ${sortBy('$collation', '.')} }`,
  'sort#3': `function($input, $collation, $key) { ${sortBy('$collation', '$key(.)')} }`,
  'min#1': extreme('min', 'lt'),
  'max#1': extreme('max', 'gt'),
  'subsequence#2': `function($input, $from as xs:double) { ${subsequence('()')} }`,
  'subsequence#3': `function($input, $from, $length as xs:double) { ${subsequence('$length')} }`,
  'round#1': 'function($x) { floor($x) ! (if ($x - . ge 0.5) then ceiling($x) else .) }',
  'namespace-uri#1': 'function($node) { xs:anyURI(string(zero-or-one($node) ! namespace-uri())) }',
  'resolve-uri#2': `function($uri, $base) { ${own('resolve-uri')}($uri, $base) ! xs:anyURI(.) }`,
  // Only a double or a float has a negative zero.
  'format-number#2': `function($x, $picture) {
    ${own('format-number')}(if ($x instance of xs:decimal) then $x + 0 else $x, $picture) }`,
  'xs:hexBinary#1': `function($x) {
    xs:hexBinary(if ($x instance of xs:base64Binary) then ${own('hex')}(string($x)) else $x) }`,
  // The seconds are the remainder of a larger double, and carry its rounding error.
  'seconds-from-duration#1': 'function($x) { round-half-to-even(seconds-from-duration($x), 6) }',
};

/**
 * The text that replaces the name of a standard function, if fontoxpath's version must not be
 * called.
 */
export function correctedFunction(name: string, arity: number): string | undefined {
  const inline = FUNCTIONS[`${name}#${arity}`] as string | undefined;
  if (inline !== undefined) return `(${inline})`;
  const supplied = SUPPLIED_FUNCTIONS.get(name);
  const fits = supplied && arity >= supplied.least && arity <= supplied.parameters.length;
  return fits ? own(name) : undefined;
}

const secondsIn = (duration: string): string =>
  `round-half-to-even(${duration} div xs:dayTimeDuration('PT1S'), 6)`;

/** fontoxpath counts back to days such as November 31, and lets a date keep hours and a time keep days. */
const arithmetic = (operator: string): string => `(function($a, $b) {
  let $x := data($a), $y := data($b)
  return if (${/[-+]/.test(operator)}() and $y instance of xs:dayTimeDuration and
    ($x instance of xs:date or $x instance of xs:dateTime))
  then xs:dateTime(${own('shift-date')}(string(xs:dateTime($x)), ${operator === '-' ? '-' : ''}${secondsIn('$y')}))
    ! (if ($x instance of xs:date) then xs:date(.) else .)
  else let $result := $x ${operator} $y
    return if ($result instance of xs:time) then xs:time(string($result))
    else ${promoted('$result', '($x, $y)')} })`;

/** Binary values compare by their bytes, and durations without the rounding error of their seconds. */
const comparison = (operator: string): string => {
  const by = (type: string, key: (value: string) => string): string =>
    `if ($a instance of ${type} and $b instance of ${type}) then ${key('$a')} ${operator} ${key('$b')} else`;
  return `(function($a, $b) {
    ${by('xs:hexBinary', (value) => `upper-case(string(${value}))`)}
    ${by('xs:base64Binary', (value) => `${own('hex')}(string(${value}))`)}
    ${by('xs:dayTimeDuration', secondsIn)} $a ${operator} $b })`;
};

/** The operators that fontoxpath gets wrong for some types. They are replaced where such a type is named. */
export const CORRECTED_OPERATORS = [
  {
    operators: /^(?:[-+*]|div|mod)$/,
    types: /(?:xs:|current-)(?:date|time|dateTime|dayTimeDuration|float)$/,
    by: arithmetic,
  },
  {
    operators: /^(?:eq|ne|[lg][te]|[!<>]?=|[<>])$/,
    types: /^xs:(?:\w+Binary|dayTimeDuration)$/,
    by: comparison,
  },
];
