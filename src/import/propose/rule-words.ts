// What a title suggests about a rule. Cells raise the question, and these words only tip the guess.
import type { Column } from './column';

const spaced = (title: string): string =>
  title
    .slice(0, 300)
    .normalize('NFKC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();

/** `starts` begin a word. `parts` may stand anywhere, as in compounds and in scripts without spaces. */
function speaksOf(starts: string, parts: string): (title: string) => boolean {
  const pattern = new RegExp(`(?<!\\p{L})(?:${starts})|${parts}`, 'u');
  return (title) => pattern.test(spaced(title));
}

export const speaksOfLeast = speaksOf(
  'min(?:s?\\b|im|\\.|dest|st|size|cap|stud)|mín|lower|least|fewest|lb\\b|from\\b|von\\b|needs?\\b|needed|required|quorum|viable|au moins|al ?meno|najmniej|vähin|en az|мин',
  'untergrenze|最[低少小]|下限|최소',
);

export const speaksOfMost = speaksOf(
  'm[aá]x|maks|upper|limit|most|up to|ub\\b|to\\b|bis\\b|höchst|cap(?:s?\\b|a[cz])|plazas|vagas|cupos?|pos[tz][io]|places|miejsc|qu?ota|load|total|макс|мест',
  'pl[aä]tze|plaatsen|plat?sser|kapa[zcs]it|obergrenze|kontingent|最[大多]|上限|定員|名额|容量|정원',
);

/** Of a number that counts no people. */
export const speaksOfOtherAmount = speaksOf(
  'room|raum|salle|aula|floor|year|jahr|ann[ée]e|año|level|niveau|nivel|stufe|klasse|grade|gpa|score|semester|term|credit|cr[ée]dit|ects|difficult|schwierig|hours?|stunden|weeks?|days?|duration|dauer|age\\b|alter\\b|cost|price|fee|salary|rating|priority|current|enrolled|taken|filled|last\\b|previous|id\\b',
  '学年|単位',
);

export const speaksOfGroup = speaksOf(
  'supervis|lecturer|tutor|advis[eo]r|professor|prof\\b|teacher|staff|mentor|faculty|pi\\b|region|district|betreu|dozent|lehr|encadr|enseignant|direct|orientador|docent|relator|begeleid|promotor|opiekun|handled|руковод',
  '教員|指導|导师|교수',
);

export const speaksOfPlace = speaksOf(
  'town|city|region|r[ée]gi[oó]|area|location|site|campus|hospital|district|county|deanery|zone|zona|(?:stand)?ort\\b|stadt|ville|lieu|ciudad|cidade|citt|stad\\b|plaats\\b|miasto|город',
  '地域|地区|城市|지역',
);

export const speaksOfAgreement = speaksOf(
  'agreed|fixed|pre[- ]?(?:assign|alloc|arrang|match|agree|place|select|approv)|already|arranged|confirmed|guaranteed|locked|forced|promised|reserved|own project|self[- ]?propos|vereinbart|fest(?:e|er|es|gelegt)?\\b|vorab|zugesagt|gesetzt|convenu|fix[ée]|impos[ée]|acordad|preasign|fij[oa]|concordat|afgesproken|vast\\b|uzgodn|ustalon|согласов',
  '内定|確定|固定|已定',
);

export const speaksOfPast = speaksOf(
  'last (?:year|term|time|sem|round)|previous|prior\\b|former|current|earlier|past\\b|old\\b|did\\b|done|taken|completed|home|vorjahr|bisher|letzt|vorig|pr[ée]c[ée]dent|derni|actuel|anterior|actual|pasado|scorso|poprzedn',
  '20\\d\\d|前回|去年|昨年',
);

export const speaksOfBar = speaksOf(
  "bar(?:red|s)?\\b|ban(?:ned|s)?\\b|ex[ck]lu|block|black ?list|veto|vetad|reject|refus|declin|avoid|forbid|prohib|unwanted|unaccept|ineligib|unsuit|conflict|den(?:y|ied)|never|not\\b|no\\b(?!\\.| of)|(?:do|wo|ca)n['’]?t|cannot|rule[sd]? out|ausgeschl|ausschl|gesperrt|abgelehnt|unerwünscht|nicht|kein|interdit|pas\\b|non\\b|não|rechaz|esclus|uitgeslot|niet|geweigerd|wyklucz|nie\\b|utesl|исключ|не\\s",
  '除外|不可|拒|排除|禁止|제외',
);

export const speaksOfWish = speaksOf(
  'want|wish|request|prefer|pr[ée]f[ée]r|favou?r|desir|d[ée]sir|would like|nominat|short ?list|invit|priorit|white ?list|recommend|gewünscht|erwünscht|wunsch|bevorzugt|souhait|demand[ée]|desead|solicitad|desejad|richiest|gewenst|voorkeur|önsk|chcian|желаем',
  '希望|優先|优先|희망',
);

export const speaksOfRestriction = speaksOf(
  'eligib|[ée]ligib|elegib|open (?:to|for)|only|restrict|requir|prereq|allow|accept|admit|suitable|available (?:to|for)|for\\b|must|limited to|nur\\b|für\\b|offen|zugelassen|zulässig|voraussetz|r[ée]serv[ée]|ouvert|pour\\b|s[oó]lo\\b|para\\b|abierto|requisit|apenas|aperto|alleen|voor\\b|tylko|dla\\b|только',
  '対象|限定|仅限|대상',
);

/** Of how many jobs a person wants. */
export const speaksOfSeveral = speaksOf(
  '(?:how many|number of|no\\.? of|num|max(?:imum)?|wie ?viele|anzahl|combien d|nombre de|cu[aá]nt[oa]s|n[uú]mero de|aantal|hoeveel)\\W*(?:\\p{L}+ )?(?:job|project|projekt|projet|proyecto|course|kurs|cours|curso|class|elective|module|workshop|atelier|taller|club|shift|session|seminar|placement|rotation|slot|place|section|activit|paper|assignment|team|event)|(?:courses|jobs|projects|shifts|places|slots|electives) (?:wanted|needed|required)',
  '希望数',
);

/** Words that any column of a table of jobs may have. */
const COMMON = /^(?:name|numbe|proje|proye|cours|title|stude|topic|place|posit|maxim|minim)/;

export const stemsOf = (title: string): string[] =>
  (spaced(title).match(/\p{L}{3,}|[\p{Script=Han}\p{Script=Hangul}]{2}/gu) ?? [])
    .map((word) => word.slice(0, 5))
    .filter((stem) => !COMMON.test(stem) && !/^(?:the|for|per|max|min|and|you|your)$/.test(stem));

/** As "Region" and "Regional cap" do. */
export function shareWord(one: Column, other: Column): boolean {
  const has = (title: string, stems: string[]): boolean =>
    stems.some((stem) =>
      stem.length > 3 || /[^a-z]/.test(stem) ? spaced(title).includes(stem) : stemsOf(title).includes(stem),
    );
  return has(one.text, stemsOf(other.text)) || has(other.text, stemsOf(one.text));
}
