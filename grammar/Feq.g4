// One statement of a .feq file. Before a statement reaches the parser, org.feq.syntax has split the file into
// statements, dropped the prose around them, and told keywords and functions from other names. Every rule is LL(1).
grammar Feq;

tokens { TITLE, LET, PARAM, SETTING, EXPECT, FUNCTION, ATTRACTOR, INDEXED }

statement
    : (title | setting | definition | parameters | expectation | relation) EOF
    ;

formula : sum EOF ;

title : TITLE (COLON | EQUALS)? STRING ;

setting : SETTING (COLON | EQUALS)? sum ;

definition : LET name=NAME (OPEN formal=NAME CLOSE)? EQUALS sum ;

parameters : PARAM NAME (COMMA NAME)* ;

// The NAME says what is expected: `term 10 = 8`, `radius = 1`, `coefficients 0, 1, 1`, `refusal "pole"`.
expectation : EXPECT NAME COLON? (STRING | subject=list? (EQUALS values=list)?) ;

list : sum (COMMA sum)* ;

// The equation, or an initial value.
relation : sum (EQUALS sum)+ ;

sum : product ((PLUS | MINUS) product)* ;

// A factor without an operator is multiplied: 2x.
product : signed ((TIMES | DIVIDE) signed | power)* ;

signed : (PLUS | MINUS)* power ;

// A tower is read from the right. The sign of a sum applies to the rest of the product in which it stands.
power : postfix exponent* | INDEXED (bounds | indexedCall) ;

// Sum_{k=2..5} and \sum_{k=2}^{5}
bounds : UNDERSCORE OPEN NAME EQUALS from=sum (RANGE to=sum CLOSE | CLOSE POWER top=atom) ;

// sum(k=2, 5, z^k), add(z^k, k=2..5), Sum[z^k, {k, 2, 5}] and Sum[z^k, {k, 5}]
indexedCall
    : OPEN sum (EQUALS sum COMMA sum COMMA sum | COMMA (NAME EQUALS sum RANGE sum | OPEN NAME COMMA sum (COMMA sum)? CLOSE))
      CLOSE
    ;

exponent : POWER (PLUS | MINUS)* postfix ;

postfix : atom BANG? SUPERSCRIPT? ;

atom
    : NUMBER
    | NAME
    | group
    | FUNCTION PRIME* group
    | ATTRACTOR OPEN NAME CLOSE
    | FRAC group group
    | ROOT index=group group
    ;

// The kinds of bracket have been matched already.
group : OPEN sum CLOSE ;

NUMBER : (DIGIT+ ('.' DIGIT+)? | '.' DIGIT+) ([eE] [+\-\u2212]? DIGIT+)? | [\u00BC-\u00BE\u2150-\u215E] ;
SUPERSCRIPT : [\u207A\u207B]? [\u2070\u00B9\u00B2\u00B3\u2074-\u2079]+ ;

// The closing quote is checked later: were it required here, a line of stray quotes would take quadratic time.
STRING : '"' ('\\' ~'\n' | ~["\\\n])* '"'? | [\u201C\u201E] ~["\u201C\u201D\n]* ["\u201C\u201D]? ;

PLUS : [+\uFF0B] ;
MINUS : [\-\u2010-\u2015\u2212\uFE63\uFF0D] ;
POWER : [^\u02C6\uFF3E] | '**' ;
TIMES : [*\u00B7\u00D7\u2022\u2217\u2219\u22C5\u2062\uFF0A] | '\\cdot' | '\\times' | '\\ast' ;
DIVIDE : [/\u00F7\u2044\u2215\uFF0F] ;
EQUALS : [=\uFF1D\u2254] | '==' | ':=' | '\\coloneq' 'q'? | '\\equiv' | '\\triangleq' | '\u2261' ;
OPEN : [([{\uFF08] | '\\{' ;
CLOSE : [)\]}\uFF09] | '\\}' ;
PRIME : ['\u2019\u2032\u2033\u2034] | '\\prime' ;
BANG : '!' ;
COMMA : [,\uFF0C] ;
SEMICOLON : ';' ;
COLON : ':' ;
ELLIPSIS : '...' | [\u2026\u22EF] | '\\' [lc]? 'dots' [bc]? ;
RANGE : '..' ;
DOT : '.' ;
UNDERSCORE : '_' ;
COMPARISON : [<>] '=' | [<>\u2208\u223C\u2248\u2260\u2264\u2265] | '\\' ([lg] 'e' ('q' 'slant'?)? | 'ne' 'q'? | 'in' | 'to' | 'sim' | 'approx') ;
FRAC : '\\' ([cdst] | 'nice')? 'frac' ;

ARROW : '->' | '|->' | [\u2192\u21A6] | '\\mapsto' ;
COMPOSED : [@\u2218] | '\\circ' ;

// LaTeX that may end a formula.
GAP : '\\\\' ('[' '-'? [0-9.]+ ('pt' | 'ex' | 'em' | 'mm' | 'cm') ']')? | '\\' 'q'? 'quad' | '&&' ;
ENVIRONMENT : '\\' ('begin' | 'end') '{' [a-zA-Z*]+ '}' | '\\' [[\]] | '$$' ;

// LaTeX that only sets the type.
LAYOUT
    : ( '$' | '&' | '~' | '`' | '<' '/'? 'math>' | '\\' [ ,;:!()>] | '\\' 'm'? ('left' | 'right') | '\\' [bB] 'ig' 'g'? [lrm]?
      | '\\' ('display' | 'text' | 'script') 'style' | '\\' 'no'? 'limits' | '\\no' ('number' | 'tag' | 'indent')
      | '\\' ('thin' | 'med' | 'thick' | 'en') 'space' | '\\hfill' | '\\item' | '\\qedhere' | '\\allowbreak'
      ) -> skip
    ;

// G.f., e.g.f. and the like.
GF : ([a-zA-Z] '.' | [dDeElLoO] '. ')? [gG] '.' ' '? [fF] '.'? ;
ROOT : '\\sqrt' ;
NAME
    : '\\'? LETTER ('_'? (LETTER | DIGIT) | [\u2080-\u2089])*
    | '\\' ('mathrm' | 'operatorname') '{' LETTER+ '}'
    | '\\[' [A-Z] [a-zA-Z]+ ']'
    | '%' ('pi' | 'e')
    | [\u221A\u2211\u220F\u222B]
    ;

NEWLINE : '\n' ;
COMMENT : '#' ~'\n'* -> skip ;
SPACE : [ \t\u001A\u00A0\u00AD\u2000-\u200F\u202F\u205F\u2060\u2061\u3000\uFEFF]+ -> skip ;

// Left in text that was copied from a terminal.
COLOUR : '\u001B[' [0-9;]* [mK] -> skip ;

// Harmless in prose, an error in a formula.
OTHER : . ;

fragment DIGIT : [0-9] ;

// Latin, Greek, Cyrillic, and the mathematical alphabets of word processors.
fragment LETTER
    : [a-zA-Z\u00B5\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0386-\u03F5\u0400-\u04FF\u210A-\u2113\u212F\u{1D400}-\u{1D7CB}]
    ;
