// The grammar of .match files.
grammar Match

entry Market:
    declarations+=Declaration*;

Declaration:
    Job | Single | Couple | Matching;

// With `*` for its name, this is the common order.
Job:
    'job' name=Word ('positions' positions=Word)? ':' List?;

Single:
    'single' name=Word ':' List?;

Couple:
    'couple' name=Word '(' members+=Word ',' members+=Word ')' ':' List?;

Matching:
    'matching' name=Word '{' placements+=Placement* '}';

Placement:
    who=Word '=' value=(Word | Pair);

// Any list may hold words, pairs, `*` and `none`. Lowering says which belong where, in the market's own terms,
// and the rest of the list stays readable.
fragment List:
    ranks+=(Word | Pair) (('>' | '~') ranks+=(Word | Pair))*;

Pair:
    '(' first=Word ',' second=Word ')';

// A new keyword must be listed here too, since it may be a name in someone's file. Any other is reserved.
Word:
    text=(BARE | QUOTED | 'none' | '*');

terminal BARE: /[\p{L}\p{M}\p{N}_.-]+/u;
// An unclosed quote ends with its line, and lowering reports it.
terminal QUOTED: /"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*"?/;

hidden terminal SPACE: /\s+/;
hidden terminal LINE_COMMENT: /\/\/[^\r\n]*/;
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?\*\//;
