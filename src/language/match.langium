// The grammar of .match files.
grammar Match

entry Market:
    declarations+=Declaration*;

Declaration:
    Job | Group | Single | Couple | Matching;

// With `*` for its name, this is the common order.
Job:
    'job' name=Word Size? ':' List?;

// With a colon, it ranks people for its jobs.
Group:
    'group' name=Word jobs=Names Size? (isRanking?=':' List?)?;

// `2..4` is one word.
fragment Size:
    'positions' positions=Word ('or' ifOpen=Word)?;

Single:
    'single' name=Word ('=' fixed=(Word | Pair))? ':' List?;

Couple:
    'couple' name=Word '(' members+=Member ',' members+=Member ')' ('=' fixed=(Word | Pair))? ':' List?;

// With a colon, a partner has an own list. The words that use it are bare names in the couple's list.
Member:
    name=Word (hasList?=':' List?)?;

Matching:
    'matching' name=Word '{' placements+=Placement* '}';

Placement:
    who=Word '=' value=(Word | Pair);

// Any list may hold words, pairs, `*` and `none`. Lowering says which belong where, in the market's own terms,
// and the rest of the list stays readable.
fragment List:
    ranks+=(Word | Pair) exceptions+=Exception? (('>' | '~') ranks+=(Word | Pair) exceptions+=Exception?)*;

Exception:
    'except' names=Names;

Names:
    {infer Names} '(' (words+=Word (',' words+=Word)*)? ')';

Pair:
    '(' first=Word ',' second=Word ')';

// A new keyword must be listed here too, since it may be a name in someone's file. Any other is reserved.
Word:
    text=(BARE | QUOTED | 'none' | 'group' | 'or' | 'except' | '*');

terminal BARE: /[\p{L}\p{M}\p{N}_.-]+/u;
// An unclosed quote ends with its line, and lowering reports it.
terminal QUOTED: /"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*"?/;

hidden terminal SPACE: /\s+/;
hidden terminal LINE_COMMENT: /\/\/[^\r\n]*/;
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?\*\//;
