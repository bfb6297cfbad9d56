// For each warning of CY: programs that draw it, each beside a correct one that is nearly the same.
export const MISTAKES = {
  "missing-operand": [
    ["= f { ;; + 1 }", "= f { ;; + 1 2 }"],
    ["= n + 1\n;; n", "= n + 1\n  2\n;; n"],
    ["= a\n= b 2\n;; b", "= a .\n= b 2\n;; b"],
    [";; ( + 1 )", ";; ( + 1 2 )"],
    [";; [ a 1 b ]", ";; [ a 1 b 2 ]"],
    ['= f { ; "a" }\n;; * 2\n: f []', "= f { := 3 }\n;; * 2\n: f []"],
    ["= f {\n  = n\n  := 1\n}", "= f {\n  = n 0\n  := 1\n}"],
  ],
  "missing-branch": [
    ['? _+ { ; "a" } ; "b"', '? _+ { ; "a" } . ; "b"'],
    ["? _+ { ;; 1 }", "? _+ { ;; 1 } ."],
    ["? _+ { ;; 1 }\n? _- { ;; 2 } .", "? _+ { ;; 1 }\n? _- {: { ;; 2 } } {: { } }"],
    ["= f { ? < n 0 { = n 0 } := n }", "= f { ? < n 0 { = n 0 } . := n }"],
    ["~ 3 ;; _", "~ 3 { ;; _ }"],
  ],
  "unpaired-condition": [["? { _- { ;; 1 } _+ }", "? { _- { ;; 1 } _+ . }"]],
  "unclosed-bracket": [
    ["= l ( 1 2\n;; l", "= l ( 1 2 )\n;; l"],
    ["= f { := [ a 1 } ;; 1", "= f { := [ a 1 ] } ;; 1"],
  ],
  "stray-closer": [
    [";; ( 1 2 ) )", ";; ( ( 1 2 ) )"],
    [";; ( 1 2 ]", '= open "(" ;; ` open 1 2 )'],
  ],
  "bad-target": [["= n 4 ? = 0 % n 2 { ;; n } .", "= n 4 ? == 0 % n 2 { ;; n } ."]],
  "bad-eval": [[';; ` "+ 1 2"', ';; ` "+" 1 2']],
  "run-on-comment": [
    [
      "# the start\n= n 1\n# show the value\n;; n",
      "# the start\n  of it all # = n 1\n# show the value #\n;; n",
    ],
  ],
  "repeated-key": [[';; [ a 1 "a" 2 ]', ';; [ a 1 "b" [ a 2 ] ]']],
  "bad-path": [
    ["= l ( 1 ) ;; l..0", "= l ( 1 ) ;; l.0"],
    ["= f { = m...k 1 }", "= f { = m..k 1 }"],
  ],
  "bad-hole": [
    ['= n 1 ;; %% "\\(n"', '= n 1 ;; %% "\\(n)"'],
    ['= n 1 ;; %% "é \\(+ n 1)"', '= n 1 ;; "é \\(+ n 1)"'],
    ['= n 1 ;; %% "\\(n:%.2f)"', '= n 1 ;; %% "\\(n:%.2d%%)"'],
  ],
  "ignored-format": [['= s "ab" ;; %% "\\(s:%10s)"', '~ ( "n" 1 ) { ;; %% "\\(_:%10d)" }']],
  "zero-divisor": [["= f { ;; % n 0 }", "= f { ;; % 0 n }"]],
  "bad-numeral": [[';; %~ "1.5"', ';; %~ " -0x1F"']],
  "bad-stream-format": [[';; << _< "line"', ';; << _< "ln"']],
  "wrong-kind": [
    ["= i 0 ~ < i 3 { = i + i 1 }", "= i 0 ~ { :- -. < i 3 = i + i 1 }"],
    ["= m [] = i 1 = m..i 2", '= m [] = i "1" = m..i 2'],
    ["= m [] ~ 3 { ;; .. m _ }", "= m () ~ 3 { ;; .. m _ }"],
    ["= l ( 1 2 ) = l.0 5 ;; l", '= l [ "0" 1 ] = l.0 5 ;; l'],
    ["= f { ; + n 1 } : f [ n 1 ] ;; 0", '= f { ; + n "1" } : f [ n "1" ] ;; 0'],
    ["= f { ; 5 } ;; 0", "= f { ;; 5 } ;; 0"],
    [
      '~ 15 { ? { == 0 % _ 3 { ; "Fizz" } _+ { ; _ } } }',
      '~ 15 { ? { == 0 % _ 3 { ; "Fizz" } _+ { ;; _ } } }',
    ],
    ["= n 1 ? = n 0 { ;; 0 } .", "= n 1 ? == n 0 { ;; 0 } ."],
    ["= n 1 ? { + n 1 { ;; 0 } 2 _- { ;; 1 } _+ . }", "= n 1 ? { == n 1 { ;; 0 } _- { ;; 1 } _+ . }"],
    ["= n 1 ? n { ;; n } .", "= n _+ ? n { ;; n } ."],
    [";; ? _+ 1 {: 2 }", ";; ? _+ {: 1 } {: 2 }"],
    [";; + Args.1 1", ";; + %~ Args.1 1"],
    ['= x "a" ; x = x 1 ; x ;; 0', '= x "a" ; x = x 1 ;; x'],
    [";; + n 1 = n 2", "= n 2 ;; + n 1"],
    ["= f { + 1 2 } ;; * 2 : f []", "= f { := + 1 2 } ;; * 2 : f []"],
    ['~ ( [ name "a" ] ) { ; _.nmae } ;; 0', '~ ( [ name "a" ] ) { ; _.name } ;; 0'],
    ['>> _> "ln" 5', '>> _> "b" 5'],
  ],
  "missing-name": [
    ["= g { := 1 } = f { := : g [] } ;; : f []", "= g { := 1 } = f { := : g [] } ;; : f [ g g ]"],
    ["= sum 0 = add { = sum + sum 1 } : add []", "= sum 0 = add { = sum + sum 1 } : add __"],
    [
      "= f { ? > n 0 { : f [ n - n 1 ] } . } : f [ f f n 3 ] ;; 0",
      "= f { ? > n 0 { : f [ f f n - n 1 ] } . } : f [ f f n 3 ] ;; 0",
    ],
    ["= f { ;; + a b } : f [ a 1 b 2 ] : f [ a 1 ]", "= f { ;; + a .| b 0 } : f [ a 1 b 2 ] : f [ a 1 ]"],
  ],
  "unset-name": [
    ["= total 1 ;; + totl 1 ;; totl", "= total 1 ;; + total 1"],
    ["~ 3 { = sum + sum _ } ;; sum", "= sum 0 ~ 3 { = sum + sum _ } ;; sum"],
    ["= f { = x 1 } : f [] ;; x", "= f { = x 1 } : f __ ;; x"],
    ["= f { ;; count } : f [ cuont 1 ]", "= f { ;; count } : f [ count 1 ]"],
    ["= done false ;; done", "= done _- ;; done"],
  ],
  "dropped-return": [
    [
      '= f { ? == n 0 { := "zero" } . := "other" } ; : f [ n 0 ]',
      '= f { :+ ? == n 0 { := "zero" } . := "other" } ; : f [ n 0 ]',
    ],
    ["= f { ? { < n 0 {: -1 } _+ {: 1 } } }", "= f { := ? { < n 0 {: -1 } _+ {: 1 } } }"],
    ["~ 9 { ? == _ 3 { := . } . ;; _ }", "~ 9 { :+ ? == _ 3 { := _+ } . ;; _ }"],
  ],
  "boolean-return": [
    ["= n 3 ~ { :- > n 0 = n - n 1 }", "= n 3 ~ { :- -. > n 0 = n - n 1 }"],
    ["= done _- ~ { :+ done = done _+ }", "= done _- ~ { :+ -. done = done _+ }"],
    [";; ~ ( 1 2 ) { :+ == _ 2 }", "= f { :+ == n 2 } ;; : f [ n 2 ]"],
  ],
  "unreachable-code": [
    ["= f { := 1 ;; 2 := 3 ;; 4 }", "= f { :+ n ;; 2 }"],
    ["= f {: = n 1 := n }", "= f { = n 1 := n }"],
  ],
  "unused-comparison": [["= n 0 == n 1 ;; n", "= n 0 = table { == n 1 { ;; n } }"]],
  "missing-call": [
    ["= f { := + n 1 } ;; f [ n 1 ]", "= f { := + n 1 } ;; : f [ n 1 ]"],
    ["= f { ;; 1 } f []", "= f { ;; 1 } ;; ( f [] )"],
    ["= f { := 1 } = g {: f [] } ;; : g __", "= f { := 1 } = g {: : f [] } ;; : g __"],
  ],
  "unfilled-hole": [['= n 3 ; "n is \\(n)"', '= n 3 = form "n is \\(n)" ; %% form ; "\\(^o^)/"']],
  "no-escapes": [['; "a\\tb"', '; "C:\\temp" = tab "\\t" ;; tab']],
  "unused-value": [
    ["= f { * n 2 } ;; : f [ n 1 ]", "= f {: * n 2 } ;; : f [ n 1 ]"],
    ["= n 1 - n 1 ;; n", "= n ( 1 2 ) - n 1 ;; n"],
    ["= n 1 2 ;; n", "= n 1 = sign { < n 0 { ;; -1 } _+ . } ;; n"],
    ["= g { := 1 } ;; ? _+ { : g [] } {: 0 }", "= g { := 1 } :+ ? =. Args.1 { : g [] } {: 0 }"],
  ],
  "lost-store": [
    ["= n 0 = f { = n + n k } : f [ n n k 2 ] ;; n", "= n 0 = f { = n + n k := n } ;; : f [ n n k 2 ] ;; n"],
  ],
  "misspelt-name": [
    ["= p [ width 1 ] ;; p.widht", "= p [ width 1 ] ;; .| p.widht 0"],
    ["= count 1 = cuont 2 ;; count", "= count 1 = counts 2 ;; count"],
    ['= m [] ~ %/ "a b" { = w _ = m.w 1 } ;; m', '= m [] ~ %/ "a b" { = w _ = m.w w } ;; m'],
  ],
  "no-short-circuit": [
    ["= f { := & != d 0 > / n d 1 }", "= f { := & != d 0 > / d n 1 }"],
    ['= f { := | =. x == x "a" }', '= f { := | =. x == .| x "" "a" }'],
    ["= f { := & < i $ l > l..i 0 }", "= f { := & < i $ l =. l..i }"],
    ["= f { := & > $ l 0 == l.0 1 }", "= f { := & > $ l 1 == l.0 1 }"],
    ["= f { := & ! =. p > p.age 1 }", "= f { := ? =. p {: _- } {: > p.age 1 } }"],
  ],
  "no-cursor": [
    [";; _", "~ 1 . ;; _"],
    ["= f { ;; _.0 } : f []", "= f { ;; _.0 } ~ ( ( 1 ) ) f"],
  ],
  "stale-cursor": [
    ["~ ( 1 2 ) { ~ 9 { } ;; _ }", "~ ( 1 2 ) { = item _ ~ 9 { } ;; item }"],
    ["~ 2 { ~ ( 1 ) { } ;; _ ;; _ }", "~ 2 { ;; _ ~ ( 1 ) { } }"],
    ["= n 0 ~ 2 { =^ n + _ 1 ;; _ }", "= n 0 ~ 2 { = n + n 1 ;; _ }"],
    ["= f { ~ ( 1 ) { } } ~ 2 { : f [] ;; _ }", "= f { ;; _ } ~ 2 { : f [] ;; _ }"],
    ["~ 2 { ? > _ 0 { ~ ( 1 ) { } } . ;; _ }", "~ 2 { ? > _ 0 { ~ ( 1 ) { } } { ;; _ } }"],
  ],
};

/** Correct programs that look like mistakes. */
export const IDIOMS = {
  "an optional argument with a default": '= f { ; .| title "none" } : f []',
  "an optional argument that is tested": "= f { ? =. step { ;; 1 } { ;; + step 1 } } : f []",
  "an optional argument that ends the block": "= f { :- limit ;; + limit 1 } : f []",
  "a chain of defaults": "= f { ;; .| .| a b 0 } : f []",
  "an optional argument handed on": "= g { ;; .| most 9 } = f { : g [ most limit ] } : f [ g g ]",
  "an optional field of a constructor": "= node { := [ v v next next ] } = n : node [ v 1 ] ;; =. n.next",
  "an argument that only a flag asks for": "= f { ? loud { ; prefix } . } : f [ loud _- ]",
  "an argument that only one case needs":
    '= area { := ? == kind "box" {: * w h } {: * r r } } ;; : area [ kind "box" w 1 h 2 ]',
  "an argument of the outermost call alone":
    '= f { ? == d 0 { ; title } . ? < d 2 { : f [ f f d + d 1 ] } . } : f [ f f d 0 title "t" ]',
  "a block that calls itself once":
    "= abs { := ? < n 0 {: : abs [ n - 0 n ] } {: n } } ;; : abs [ abs abs n -1 ]",
  "a block that an empty list never needs":
    "= each { ~ l { : fn [] } } : each [ l () ] : each [ l ( 1 ) fn { } ]",
  "a name for NOVALUE": "= list [ head nil ] ;; list",
  "a name set through an alias": "= g __ = g.n 1 ;; + n 1",
  "a name set by a computed key": '= g __ ~ %/ "a b" { = g.._ 1 } ;; + a b',
  "a name set by an eval": '` .| Args.1 "=" n 1 ;; + n 1',
  "a name set by a callee": "= init { = n 1 } : init __ ;; + n 1",
  "a name from another namespace": "!! [ n 1 ] ;; + n 1",
  "a name set in an earlier pass": "~ 2 { ? > _ 0 { ;; + last 1 } . = last _ }",
  "a name that a swap sets": "~ 2 { =^ n .| _ 0 } ;; n",
  "a case for data that never comes":
    '= show { ? == v.kind "text" { ; v.value } { ;; v.value } } : show [ v [ kind "n" value 1 ] ]',
  "a case by a numeric tag": "= show { ? == tag 1 { ; v } { ;; v } } : show [ tag 0 v 1 ]",
  "a case after an early return": '= show { :+ ? == tag "n" {: v } . := + v "!" } ;; : show [ tag "n" v 1 ]',
  "a helper of such a case": '= say { ; s } = v [ t "n" x 1 ] ? == v.t "s" { : say [ s v.x ] } .',
  "a handler in a table": '= on [ n { ;; v } s { ; v } ] = k .| Args.1 "n" : on..k [ v 1 ]',
  "a child that no node has": "= size { := ? =. t.left {: 1 } {: + 1 $ t.left } } ;; : size [ t [] ]",
  "methods and flags in one map":
    '= o [ ok _+ run { = n 1 = m 2 = k 3 } idle { = n 1 } ] : o.run o = k .| Args.1 "ok" ? o..k { ;; 1 } .',
  "a return that skips the rest of a branch": "? _+ { :- Args.1 ; Args.1 } . ? _+ { :+ Args.1 ;; 0 } .",
  "a return that breaks a loop": "~ 9 { :+ -. > _ 3 } ~ { := 0 }",
  "a short block for its effect": '? _+ {: ; "a" } {: = n 1 } ;; 0',
  "a return that is handed on": ";; : { := ? _+ { := 1 } { := 2 } } [] ;; : {: ? _+ {: 1 } . } []",
  "the cursor after a search": "~ 2 { ~ 9 { :+ -. == _ 4 } ;; _ }",
  "the cursor in a swap of a new key":
    '= m [] ~ ( "a" "b" ) { = k _ ? =. m..k { = m..k 0 } . =^ m..k + _ 1 }',
  "the cursor on the path without a loop": "~ 2 { = odd == _ 1 ? odd { ~ ( 1 ) . } . ? odd . { ;; _ } }",
  "the cursor of the caller": "= f { ;; _ } ~ 3 { : f [] }",
  "the cursor in a block that never runs": "= f { ;; _ }",
  "a select with a name": "= n 1 = sign {: < n 0 {: -1 } _+ {: 1 } } ;; ? sign",
  "an operand on the next line": '= f {\n  :=\n    ; "a"\n}\n;; ( ; "a"\n; "b" )',
  "an eval whose operands are a guess": ';; ` .| Args.1 "(<>" ( 1 2 ) 0 1 ;; ` .| Args.2 "$" "a" ; "b"',
  "two conditions that are both safe": "= f { := & < i $ l != i 3 }",
};

export const CLASSIC_MISTAKES = {
  "missing-name": "! g { <- 1 } ! f { <- -> g [ ] } `` -> f [ ]",
  "dropped-return": '! f { ? = n 0 { <- "zero" } . <- "other" }',
  "unused-comparison": "! n 0 = n 1 `` n",
  "wrong-kind": "! n 1 ` n `` n",
  "stale-cursor": "~( ( 1 2 ) { `` (| ( 3 ) _ `` _ }",
  "no-short-circuit": "! f { <- | = d 0 > / n d 1 }",
};
