// Measures compiled programs with c8 itself. A line that ends in ` <` has code that never runs.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { codeOf, inFolder, node, ROOT } from "../support/process.js";

const CY = `= a $ Args
? > a 5 {
	; "big" <
	; "bigger" <
} {
	; "small"
}
? > a 0
	{ ; "some" }
	{ ; "none" } <
? {
	== a 7 {
		; "seven" <
	}
	== a 1 {
		; "one"
	}
	_+ { <
		; "other" <
	}
}
~ - a 1 {
	; "pass" <
}
= f {
	:+ ? > n 9 {
		:= 9 <
	} .
	:= n
}
= g {
	; "g" <
}
;; : f [ n a ]
? > a 3 { : g [] } .
= v ? > a 3
	{: 1 } <
	{: 2 }
;; v
? > a 100 { ; "x" } .
`;

const CLASSIC = `! a $ Args
? > a 5 {
	\`\` 1 <
} {
	\`\` 2
}
`;

const FYT = `f = {
    [ n ] = @;
    ?(<%gt n 5>if.{
        ?put."big"; <
        ?put."bigger"; <
    } {
        ?put."small";
    }).;
};
g = { <
    [ n ] = @; <
    ?put.n; <
};
?f.1;
`;

const ISPISH = `TO F [N] {
    IF N > 5 {
        PRINT "big" <
        PRINT "bigger" <
    }
    ELSE {
        PRINT "small"
    }
    REPEAT N - 1 [
        PRINT "pass" <
    ]
    IF N > 7
        PRINT "huge" <
}
TO G [N] { <
    PRINT N <
}
F 1
IF (SIZE [1]) > 3 (
    G 1 <
)
`;

const BOODEW = `var n 1
? (> ($ n) 5) [
  echo big <
  echo bigger <
] [
  echo small
]
loop i (- ($ n) 1) [
  echo pass <
]
var g [
  echo g <
]
? (> ($ n) 5) [($ g)]
echo end
`;

const PROGRAMS = [
  { filename: "optimised.cy", marked: CY },
  { filename: "plain.cy", marked: CY, optimize: false },
  { filename: "windows.cy", marked: CY.replaceAll("\n", "\r\n"), optimize: false },
  { filename: "classic.cy", marked: CLASSIC, lang: "cy-classic" },
  { filename: "a.fyt", marked: FYT },
  { filename: "a.isp", marked: ISPISH },
  { filename: "a.bdw", marked: BOODEW },
];

test("c8 reports the lines that never ran and no others, in every language", () => {
  const files = PROGRAMS.flatMap(({ marked, ...options }) => {
    const source = marked.replace(/ <$/gm, "");
    return [
      [options.filename, source],
      [`${options.filename}.js`, codeOf(source, options)],
    ];
  });
  return inFolder(Object.fromEntries(files), async (cwd) => {
    const runAll = 'for program in *.js; do "$0" $program || exit; done';
    const c8 = [
      join(ROOT, "node_modules/c8/bin/c8.js"),
      "--reporter=json",
      "--exclude-after-remap",
      ...["cy", "fyt", "isp", "bdw"].map((name) => `--extension=.${name}`),
    ];
    expect(await node([...c8, "--", "sh", "-c", runAll, process.execPath], { cwd })).toMatchObject({
      status: 0,
    });
    const reports = Object.values(
      JSON.parse(readFileSync(join(cwd, "coverage/coverage-final.json"), "utf8")),
    );
    expect(reports.map(({ path }) => basename(path)).sort()).toEqual(
      PROGRAMS.map(({ filename }) => filename).sort(),
    );

    for (const { filename, marked } of PROGRAMS) {
      const { s: counts, b: branches, branchMap } = reports.find(({ path }) => basename(path) === filename);
      const lines = marked.trimEnd().split(/\r?\n/);
      const withCode = [...lines.keys()].filter((index) => /\w/.test(lines[index]));
      const reported = withCode
        .filter((index) => counts[index] === 0)
        .map((index) => `${index + 1} ${lines[index]}`);
      const expected = lines.flatMap((line, index) => (line.endsWith(" <") ? `${index + 1} ${line}` : []));
      expect(reported, filename).toEqual(expected);
      if (marked !== CY) continue;
      const idle = Object.keys(branches).filter((key) => branches[key][0] === 0);
      expect(
        idle.map((key) => branchMap[key].line),
        "a branch within a line",
      ).toContain(lines.length);
    }
  });
});
