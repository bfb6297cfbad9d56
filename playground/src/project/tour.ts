// CY in ten programs. In the prose, `this` is code.

export interface TourStep {
  title: string;
  paragraphs: string[];
  /** A small change to make. */
  exercise: string;
  source: string;
  args?: string;
  stdin?: string;
}

export const TOUR: readonly TourStep[] = [
  {
    title: "Commands come first",
    paragraphs: [
      "CY has no keywords. Every command is punctuation, and stands before its operands. `;` prints a string, and `;;` shows any value.",
      "An operand may be a command in turn, so there is no precedence and nothing to bracket. Spaces separate all tokens, and a comment stands between two `#`.",
    ],
    exercise: "Hover over `*` to see its two operands. Then make it compute 2 × 3 + 4.",
    source: `; "Hello from CY"
;; + 3 4
;; * 2 + 3 4  # 2 * (3 + 4) #
`,
  },
  {
    title: "Names and formats",
    paragraphs: [
      "`=` stores a value under a name. Numbers are 64-bit integers, and nothing turns into a string by itself.",
      "`%%` fills the holes of a string. A hole is `\\(name)`, and may have a printf format after a colon.",
    ],
    exercise: "Add a name for the perimeter, and print it too.",
    source: String.raw`= width 12
= height 5
= area * width height
; %% "\(width) by \(height) makes \(area)"
; %% "which is \(area:%#x) in hexadecimal"
`,
  },
  {
    title: "Branches",
    paragraphs: [
      "`?` takes a boolean and two branches. A branch is a block in braces, or `.` for none. A block that opens with `{:` gives its first value.",
      "Given one block of pairs instead, `?` runs the branch of the first true condition. `_+` is true, so it serves as the last resort.",
    ],
    exercise: "Change the temperature until you have seen every branch.",
    source: `= degrees 23
? > degrees 20 { ; "No coat today." } .

; ? {
	< degrees 0 {: "ice" }
	< degrees 100 {: "water" }
	_+ {: "steam" }
}
`,
  },
  {
    title: "Loops and the cursor",
    paragraphs: [
      "`~` runs a block for each element of a list, or for each number below a count. `_`, the cursor, is the current one.",
      "The whole program has one cursor, and an inner loop overwrites it. Give it a name before you loop again.",
    ],
    exercise: "Move over `~`, and see which JavaScript it became.",
    source: `~ ( "ready" "steady" ) { ; _ }

~ 4 {
	= size + _ 1
	= row ""
	~ size { = row + row "*" }
	; row
}
`,
  },
  {
    title: "Lists",
    paragraphs: [
      "A list stands between `(` and `)`. Its commands are pictures: `+)` adds at the closing end, and `-(` removes from the opening end.",
      "`$` gives the size, and `queue.0` is the first element.",
    ],
    exercise: "Let someone jump the queue with `+(`.",
    source: String.raw`= queue ( "Ada" "Bob" )
+) queue "Cleo"
;; queue

= served -( queue
; %% "\(served) is served, \(queue.0) is next"
;; $ queue
`,
  },
  {
    title: "Maps and paths",
    paragraphs: [
      "A map holds keys and values between `[` and `]`. One dot steps to a key as written, and two dots to the key that a variable holds.",
      "A missing key gives NOVALUE, and `.|` puts another value in its place. A loop visits the keys in order.",
    ],
    exercise: "Put some plums in stock.",
    source: String.raw`= stock [ pears 3 apples 7 ]
= stock.figs 12

~ stock {
	= fruit _
	; %% "\(fruit): \(stock..fruit)"
}
;; stock.plums
;; .| stock.plums 0
`,
  },
  {
    title: "Blocks are functions",
    paragraphs: [
      "A block is a value. `:` calls it with a map, which is both its arguments and all its variables. `:=` returns.",
      "The map is not copied. Call a block with the map that it lives in, and it is a method.",
    ],
    exercise: "Switch off Optimise, and see the maps that the compiler had removed.",
    source: `= square { := * n n }
;; : square [ n 12 ]

= counter [ count 0 tick { = count + count 1 } ]
~ 3 { : counter.tick counter }
;; counter.count
`,
  },
  {
    title: "Returns and recursion",
    paragraphs: [
      "A return ends only the innermost block, and a branch is a block. `:+` hands a value on: it returns unless it gets NOVALUE. So `:+ ? C {: V } .` is an early return.",
      "A block sees nothing but its map, not even its own name. To recurse, pass it to itself.",
    ],
    exercise: "Delete the line with `:+`, and follow the error to its place.",
    source: `= factorial {
	:+ ? < n 2 {: 1 } .
	:= * n : factorial [ factorial factorial n - n 1 ]
}
;; : factorial [ factorial factorial n 20 ]
`,
  },
  {
    title: "Input and files",
    paragraphs: [
      "`Args` lists the arguments. `<<` reads from a stream, such as standard input, `_<`. `~>` opens a file, and `>>` writes to it.",
      "Given only a block, `~` repeats it until it returns. `:-` returns on NOVALUE, which is what a read gives at the end.",
    ],
    exercise: "Add a number under Input, and name another file.",
    source: String.raw`= total 0
~ {
	= line << _< "ln"
	:- line
	= total + total %~ line
}
>> ~> Args.1 "ln" %% "total: \(total)"
; %% "wrote \(total) to \(Args.1)"
`,
    args: "sum.txt",
    stdin: "10\n20\n12\n",
  },
  {
    title: "Eval",
    paragraphs: [
      "The backquote reads a string as one token, in its own place. If that spells a command, the command takes the operands that follow.",
      "That is the heart of CY. Commands lists the rest, and the Program menu has longer examples.",
    ],
    exercise: 'Add `"%"` and `"=="` to the list.',
    source: '~ ( "+" "-" "*" "<" ) {\n\t;; ` _ 6 7\n}\n',
  },
];
