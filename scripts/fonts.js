// Trunk's build hook: cuts the fonts down to the characters that the site uses.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import subsetFont from 'subset-font';

/** @type {(first: number, count: number) => string} */
const run = (first, count) => String.fromCodePoint(...Array.from({ length: count }, (_, i) => first + i));

/** @type {(characters: string, unwanted: string) => string} */
const without = (characters, unwanted) => [...characters].filter((one) => !unwanted.includes(one)).join('');

const RARE_SIGNS = '#$@\\^_`{|}~';
const TEXT = `${without(run(0x20, 95), RARE_SIGNS)}\u00a0×÷−–—·…‘’“”`;
// styles/fonts.css gives the same ranges, so that these three are fetched only for text that has them.
const SMALL_LETTERS = ` ${run(0x61, 26)}`;
const ACCENTED = `${RARE_SIGNS}¡ª«°º»¿${run(0xc0, 23)}${run(0xd8, 31)}${run(0xf8, 8)}`;
const ARABIC = `،؛؟${run(0x621, 50)}${run(0x660, 13)}\u0670`;
const MATH = '0123456789 \u00a0+−×=<%()…,./digts';
// One to nine of each power of ten up to 10,000; then 100,000, a million, "part", two thirds and a half.
const HIEROGLYPHS =
  [0x133fa, 0x13386, 0x13362, 0x131bc, 0x130ad].map((one) => run(one, 9)).join('') + '\u{13190}\u{13068}\u{1308b}\u{1308c}\u{1341b}';

/** The name to ship, the package, the file in it, and the characters to keep. */
const FONTS = [
  ['math', 'stix-two-math', 'latin-400-normal', MATH],
  ...[
    ['text', 'stix-two-text', 'latin-400-normal'],
    ['text-italic', 'stix-two-text', 'latin-400-italic'],
    ['text-bold', 'stix-two-text', 'latin-600-normal'],
    ['sans', 'source-sans-3', 'latin-400-normal'],
    ['sans-bold', 'source-sans-3', 'latin-600-normal'],
  ].flatMap(([name, ...source]) => [[name, ...source, TEXT], [`latin-${name}`, ...source, ACCENTED]]),
  ['text-italic-small', 'stix-two-text', 'latin-400-italic', SMALL_LETTERS],
  ['arabic-regular', 'noto-naskh-arabic', 'arabic-400-normal', ARABIC],
  ['arabic-bold', 'noto-naskh-arabic', 'arabic-600-normal', ARABIC],
  ['hieroglyphs', 'noto-sans-egyptian-hieroglyphs', 'egyptian-hieroglyphs-400-normal', HIEROGLYPHS],
];

const folder = join(process.env.TRUNK_STAGING_DIR ?? 'dist', 'fonts');
await mkdir(folder, { recursive: true });
for (const [name, family, file, characters] of FONTS) {
  const whole = await readFile(`node_modules/@fontsource/${family}/files/${family}-${file}.woff2`);
  const options = { targetFormat: /** @type {const} */ ('woff2'), noHinting: true, noLayoutClosure: !/^(math|arabic)/.test(name) };
  await writeFile(join(folder, `${name}.woff2`), await subsetFont(whole, characters, options));
}
