// What generated programs are made of. Each program has the core and a few features, as one eval or `!!` would
// otherwise hide most of what the optimiser does. A repeated template is more likely.
//
// A word in capitals is a hole:
//   NUMBER, LIST    a value in that role, or any other choice that the templates list in small letters
//   VAR_LIST        a symbol that holds a list just now; NAME_LIST is a plain name that does
//   NEW_LIST        a name for a list, which need not be set yet
//   IT              the symbol that the last few statements were about; SAME is another value in its role
//   the others      see `FORMS` in writer.ts
// A symbol, and a hole that ends in a digit, is the same throughout its template.
//
// A template need not be valid, nor end: the reference tries each new statement. Empty blocks are filled later.
// `~(` and `??` are the loop over a list and the select, in whichever way the dialect spells them.
import { list, quoted, type Templates, words } from "./vocabulary.js";

const raw = (text: TemplateStringsArray): string[] => list(text.raw[0]);

export const CORE: Templates = {
  number: raw`
    + NUMBER NUMBER  - NUMBER NUMBER  * NUMBER NUMBER  / NUMBER DIVISOR  % NUMBER DIVISOR  + VAR_NUMBER 1
    ? BOOLEAN {: NUMBER } {: NUMBER }  .| NEW_ANY NUMBER  INDEX`,
  index: raw`+ INDEX 1  + INDEX INDEX  % * INDEX 7 10  - INDEX 1`,
  boolean: raw`
    < NUMBER NUMBER  <= NUMBER NUMBER  == NUMBER NUMBER  != NUMBER NUMBER  > VAR_NUMBER INTEGER
    >= NUMBER INTEGER  == 0 % NUMBER 2  ! BOOLEAN  =. ANY  TESTED`,
  any: raw`NUMBER  NUMBER  BOOLEAN  STRING  VAR_ANY  -. NUMBER  .| ANY ANY  ? BOOLEAN {: ANY } .`,
  count: raw`~ TIMES  ~ TIMES  ~ % NUMBER 4  ~( ( 0 1 2 )  ~( (: 0 1 TIMES`,
  statement: raw`
    = NEW_NUMBER NUMBER  = VAR_NUMBER + VAR_NUMBER NUMBER  = NEW_ANY ANY  = IT SAME  ;; NUMBER  ;; IT  ;; USE  ;; USE
    ;; ( SCALARS )  ? BOOLEAN BRANCH BRANCH  ? BOOLEAN { } { }  COUNT { }  COUNT { = NEW_INDEX _ }  AGAIN
    ;; : { := INTEGER } [ PASS ]`,
};

export const FEATURES: Record<string, Templates> = {
  counters: {
    number: raw`- VAR_NUMBER 1  * VAR_NUMBER VAR_NUMBER  % NUMBER 1000  - 0 VAR_NUMBER  * VAR_NUMBER 0`,
    start: raw`0  0  -2  NUMBER`,
    statement: raw`
      = VAR_NUMBER + VAR_NUMBER 1  = VAR_NUMBER - VAR_NUMBER 1  = VAR_NUMBER * VAR_NUMBER 3  WHILE  WHILE  WHILE
      = VAR_NUMBER + VAR_NUMBER VAR_NUMBER  = VAR_NUMBER % + * VAR_NUMBER 31 NUMBER 1000003  ~ 70 { }
      ? < VAR_NUMBER INTEGER { = VAR_NUMBER + VAR_NUMBER INTEGER } { = VAR_NUMBER - VAR_NUMBER 1 }
      ? == VAR_NUMBER 0 . { ;; ( / INTEGER VAR_NUMBER % INTEGER VAR_NUMBER ) }
      = NEW_NUMBER BRINK ~ 5 { = NEW_NUMBER + NEW_NUMBER 1 ;; NEW_NUMBER }`,
    while: raw`
      = NEW_INDEX 0 ~ { :- -. < NEW_INDEX TIMES = NEW_INDEX + NEW_INDEX 1 }
      = NEW_INDEX START1 ~ { = NEW_INDEX + NEW_INDEX 1 :+ ? > NEW_INDEX + START1 3 {: NEW_INDEX } . }
      = NEW_INDEX TIMES ~ { :- -. > NEW_INDEX 0 = NEW_INDEX - NEW_INDEX 1 }
      = NEW_NUMBER NUMBER ~ { :- -. NEW_NUMBER = NEW_NUMBER / NEW_NUMBER 7 }
      = NEW_INDEX BRINK1 ~ { ;; NEW_INDEX :- -. != NEW_INDEX + BRINK1 4 = NEW_INDEX + NEW_INDEX 1 }
      = NEW_INDEX START1 ~? < NEW_INDEX + START1 3 { = NEW_INDEX + NEW_INDEX 1 }`,
  },
  edges: {
    number: raw`EDGE  EDGE  + EDGE NUMBER  - NUMBER EDGE  / EDGE DIVISOR  % NUMBER EDGE  / NUMBER EDGE`,
    index: raw`EDGE`,
    statement: raw`= NEW_NUMBER EDGE  ;; NUMBER  ;; BOOLEAN`,
  },
  hashes: {
    number: raw`
      + * NUMBER 6364136223846793005 1442695040888963407  * * NUMBER EDGE NUMBER  / NUMBER 4294967296  / % NUMBER 4294967296 256
      % * NUMBER 1099511628211 DIVISOR  - * VAR_NUMBER EDGE * VAR_NUMBER EDGE  % * NUMBER NUMBER 1000000007
      % + * NUMBER NUMBER NUMBER 2147483648  % + * NUMBER 1103515245 12345 4294967296  % + NUMBER NUMBER 256`,
    statement: raw`
      = VAR_NUMBER + * VAR_NUMBER 6364136223846793005 NUMBER  = VAR_NUMBER % * VAR_NUMBER VAR_NUMBER EDGE
      = VAR_NUMBER NUMBER  ;; NUMBER  COUNT { = VAR_NUMBER * + VAR_NUMBER _ 1099511628211 }`,
  },
  /** Values that no analysis can know. */
  secrets: {
    number: raw`%~ Args.1  $ Args  %~ SECRET  + / _? 2147483648 NUMBER  .| << _< "c" 0`,
    index: raw`%~ Args.1  - $ Args 4`,
    string: raw`Args.2  Args.3  SECRET`,
    digits: raw`Args.1`,
    key: raw`Args.2`,
    boolean: raw`> $ Args 2  < $ Args 2`,
    secret: raw`+ "" "3"  .. %/ "2 x" 0`,
    statement: raw`= NEW_NUMBER NUMBER  = NEW_BOOLEAN BOOLEAN`,
  },
  mixedKinds: {
    number: raw`$ ? BOOLEAN {: STRING } {: LIST }  .| -. NUMBER 1  .| ? BOOLEAN {: NUMBER } . NUMBER`,
    any: raw`LIST  RECORD  BLOCK`,
    statement: raw`
      = IT ANY  = IT ANY  = NEW_ANY IT  ;; USE  = NEW_ANY ? BOOLEAN {: NUMBER } {: STRING }
      = NEW_ANY ? BOOLEAN {: [ "0" 5 ] } {: LIST } ;; NEW_ANY.0  ;; ( - VAR_ANY 1 VAR_ANY )  ;; + VAR_ANY VAR_ANY
      ~( ( ANY ANY ) { = NEW_ANY _ }  ;; < VAR_ANY VAR_ANY  ;; @ ( 1 "a" ) VAR_ANY  ;; -. VAR_ANY`,
  },
  /** A test or a check, then a store by some road, then a use. */
  staleFacts: {
    other: raw`ANY  SAME  NUMBER  LIST  TABLE  STRING  EDGE`,
    store: raw`= IT OTHER  ROAD`,
    road: raw`
      =^ IT OTHER  : { = IT OTHER } __  ? BOOLEAN { = IT OTHER } .  COUNT { = IT OTHER }  - __ "IT"  -) IT  - IT "FIELD"
      = NEW_HOME __ = NEW_HOME.IT OTHER  = NEW_BLOCK { = IT OTHER } : NEW_BLOCK __  = VAR_HOME..NAME_KEY OTHER
      : { = home.IT other } [ home __ other OTHER ]  = IT.FIELD OTHER  = VAR_RECORD.FIELD OTHER  : VAR_BLOCK __`,
    /** Names are followed in another way where the namespace may change. */
    roam: ["", "", "!! __", '` + "" "1"'],
    statement: raw`
      ROAM ? TESTED { STORE ;; GUESS } .  ROAM ? TESTED { STORE ;; GUESS } { }  ROAM ? TESTED . { STORE ;; GUESS }
      ROAM ? TESTED { STORE ;; IT } .  ROAM ;; USE STORE ;; GUESS  ? TESTED { STORE } { STORE }  ? TESTED { } { }  STORE
      ? & TESTED =. STORE { } .  ?? { TESTED { STORE } _+ { } }  :- -. TESTED  ;; ( USE STORE USE )  ;; USE
      COUNT { ;; USE STORE }  = NEW_STRING STRING  = NEW_STRING STRING  = NEW_RECORD RECORD  = NEW_LIST LIST`,
  },
  strings: {
    number: raw`$ STRING  %~ %% "\(VAR_NUMBER)"  $ %/ STRING  $ %/ STRING  %~ STRING`,
    boolean: raw`== STRING STRING  < STRING STRING  %^ STRING STRING  %$ STRING STRING  @ %/ STRING STRING`,
    string: raw`
      + STRING STRING  + "0 " STRING  ? BOOLEAN {: STRING } {: STRING }  %% "\(VAR_NUMBER)"  + STRING " BLANKS"
      %% "\(VAR_STRING)-\(VAR_NUMBER)"  %% "\(VAR_STRING)"  .| .. %/ STRING INDEX ""`,
    blanks: ["", "\t", " a\tb\n", "\xa0\x0b\x0c"],
    statement: raw`; STRING  = NEW_STRING STRING  ~( %/ STRING { }  = NEW_LIST %/ STRING  ;; $ %/ STRING`,
  },
  /** A string that grows by a character at a time. */
  builders: {
    character: raw`"x"  "x"  " "  "ab"  ""  %% "\(VAR_NUMBER:%c)"  %% "\(_:%c)"  ? BOOLEAN {: "y" } {: "z" }  STRING`,
    append: raw`
      = VAR_STRING + VAR_STRING CHARACTER  = VAR_STRING + VAR_STRING CHARACTER  = VAR_STRING + + VAR_STRING CHARACTER CHARACTER
      = VAR_STRING %% "\(VAR_STRING)\(VAR_NUMBER:%c)"  = VAR_STRING %% "\(VAR_STRING)-"  =^ VAR_STRING + _ CHARACTER
      = VAR_STRING + VAR_STRING .| STATEMENT CHARACTER`,
    statement: raw`
      COUNT { APPEND }  COUNT { APPEND }  ~ 70 { APPEND }  APPEND  APPEND  = NEW_STRING ""  = NEW_STRING STRING  ; VAR_STRING
      ~ 9 { APPEND ? > $ VAR_STRING 3 { ; VAR_STRING = VAR_STRING "" } . }  COUNT { APPEND APPEND }
      ;; $ VAR_STRING  +) VAR_LIST VAR_STRING  ;; : { = s "" ~ 3 { = s + s "x" } := s } [ PASS ]`,
  },
  formats: {
    format: raw`+ FORMAT "!"  ? BOOLEAN {: FORMAT } {: FORMAT }`,
    string: raw`%% "\(VAR_NUMBER:PRINTF)"  %% "\(VAR_ANY:PRINTF)"  %% "\(VAR_INDEX:PRINTF) \(VAR_NUMBER:PRINTF)"`,
    number: raw`EDGE  % NUMBER 256  - 0 NUMBER`,
    statement: raw`
      ; STRING  ; %% "[\(VAR_NUMBER:PRINTF)]"  COUNT { ; %% "\(_:PRINTF)" }  = NEW_NUMBER NUMBER
      ~( ( -1 0 15 255 256 EDGE ) { ; %% "\(_:PRINTF)" }  = VAR_STRING + VAR_STRING STRING`,
  },
  computedFormats: {
    format: raw`+ FORMAT "!"  ? BOOLEAN {: FORMAT } {: FORMAT }`,
    statement: raw`; %% VAR_FORMAT  ; %% FORMAT  = NEW_FORMAT FORMAT`,
  },
  streams: {
    width: quoted("c c b s i l"),
    layout: raw`"ln"  "ln"  "str"  WIDTH  WIDTH  ? BOOLEAN {: "ln" } {: WIDTH }`,
    path: quoted("data data out absent"),
    stream: raw`_<  <~ PATH  <~> PATH  ~> PATH  <-> PATH  ->> PATH  <->> PATH  _>  _>!`,
    number: raw`.| << STREAM WIDTH NUMBER  $ %/ .| << _< "ln" ""`,
    string: raw`.| << STREAM "ln" STRING`,
    statement: raw`
      = NEW_STREAM STREAM  ;; << STREAM LAYOUT  ;; << STREAM LAYOUT  >> STREAM WIDTH NUMBER  >> STREAM "ln" STRING
      >> _> "str" STRING  >> _>! "ln" STRING  >> _> WIDTH NUMBER  ~ { = NEW_STRING << _< "ln" :- NEW_STRING }
      ~ 20 { = NEW_NUMBER << _< WIDTH :- NEW_NUMBER ; %% "\(NEW_NUMBER:PRINTF)" }
      ;; : {: << in how } [ in STREAM how LAYOUT ]`,
  },
  lists: {
    number: raw`
      $ LIST  .| VAR_LIST.0 NUMBER  VAR_LIST.1  .| VAR_LIST..NAME_NUMBER -1  .| .. LIST NUMBER 0  VAR_LIST.._
      VAR_LIST..NAME_INDEX  .| .. VAR_LIST - $ VAR_LIST 1 0  .| VAR_LIST..NAME_DIGITS 0`,
    boolean: raw`@ LIST NUMBER  =. -. VAR_LIST`,
    list: raw`
      ( NUMBER NUMBER )  + LIST LIST  + ( NUMBER ) LIST  (< LIST NUMBER  (> LIST NUMBER  (> VAR_LIST 1
      (<> LIST NUMBER NUMBER  ? BOOLEAN {: LIST } {: LIST }  (: INTEGER 2 9  (| LIST + _ NUMBER  (- LIST < _ NUMBER
      (| LIST ? BOOLEAN { := _ } { := 0 }  (- LIST ?? { BOOLEAN { := _+ } _+ { := _- } }`,
    any: raw`LIST  -. LIST  ( NUMBER STRING . LIST )`,
    statement: raw`
      ;; LIST  +) VAR_LIST NUMBER  = NEW_LIST LIST  ~( LIST { }  ~( LIST { ;; _ }  ~ $ VAR_LIST { ;; VAR_LIST.._ }
      = NEW_LIST () COUNT { +) NEW_LIST NUMBER }  = NEW_LIST () ~ NUMBER { +) NEW_LIST _ }  +) VAR_LIST ANY`,
  },
  queues: {
    number: raw`.| -( VAR_LIST NUMBER  .| -) LIST 0  .| +( VAR_LIST NUMBER $ VAR_LIST  .| VAR_LIST.0 0`,
    change: raw`
      +( VAR_LIST NUMBER  +) LIST NUMBER  -( VAR_LIST  -) VAR_LIST  +) VAR_LIST .| -( VAR_LIST 0
      ? > $ VAR_LIST 0 { - VAR_LIST 0 } .  ? > $ VAR_LIST 2 { - VAR_LIST / $ VAR_LIST 2 } .`,
    statement: raw`
      CHANGE  CHANGE  CHANGE  ;; VAR_LIST  ~( VAR_LIST { ;; _ }  ~( VAR_LIST { ;; _ ? BOOLEAN { CHANGE } . }
      ~( VAR_LIST { ;; _ CHANGE }  ~( (> VAR_LIST INDEX { ;; _ }  ~( (> VAR_LIST 1 { ;; _ CHANGE }  ~( (> VAR_LIST 1 { }
      = NEW_LIST ( MANY )  ~ 30 { CHANGE }  ~ { = NEW_NUMBER -( VAR_LIST :- NEW_NUMBER }`,
  },
  /** A new list, and the loop that fills it. */
  building: {
    push: raw`+( out NUMBER  +( out _  +) out NUMBER  +) out ANY  +) out _  ? BOOLEAN { PUSH } .  +( out .| STATEMENT 1`,
    fill: raw`COUNT { PUSH }  ~ TIMES { PUSH }  ~ TIMES { = NEW_INDEX _ PUSH }  ~ $ LIST { PUSH }  ~( LIST { PUSH }
      ~ TIMES { PUSH PUSH }  COUNT { PUSH :+ -. _ }  ~ TIMES { :- -. BOOLEAN PUSH }  ~ TIMES { PUSH ;; $ out }
      ~ TIMES { ~ 2 { PUSH } }  ? BOOLEAN { FILL } { FILL }  :+ FILL`,
    statement: raw`
      = out () FILL ;; out  = out () FILL ;; out  = out () STATEMENT FILL = NEW_LIST out  = out () FILL FILL ;; out
      ;; : { = out () FILL := out } [ PASS ]  ? _+ { = out () FILL } . ;; out  ;; out.0  ;; -( out  ~( out { ;; _ }`,
  },
  tables: {
    number: raw`
      $ TABLE  .| VAR_TABLE..NAME_STRING NUMBER  .| VAR_TABLE.a 0  .| .. TABLE STRING 0  .| VAR_TABLE.._ 0
      .| VAR_TABLE.constructor 0  .| VAR_TABLE.__proto__ 0`,
    string: raw`+ STRING STRING  %% "\(VAR_NUMBER)"  %% "\(VAR_NUMBER),\(VAR_INDEX)"`,
    table: raw`[ a NUMBER b NUMBER ]  [ + STRING '' NUMBER ]  ? BOOLEAN {: TABLE } {: TABLE }`,
    any: raw`TABLE  -. TABLE`,
    statement: raw`
      = VAR_TABLE..NAME_STRING NUMBER  = VAR_TABLE.b NUMBER  = VAR_TABLE.__proto__ NUMBER  = VAR_TABLE.a .
      = NEW_STRING STRING = VAR_TABLE..NEW_STRING + .| VAR_TABLE..NEW_STRING 0 1  = VAR_TABLE.._ NUMBER
      ? =. VAR_TABLE..NAME_STRING . { - VAR_TABLE NAME_STRING }  - VAR_TABLE STRING  - VAR_TABLE _  ;; TABLE
      ;; $ VAR_TABLE  ~ VAR_TABLE { ; _ }  ~ VAR_TABLE { = NEW_STRING _ ;; VAR_TABLE..NEW_STRING }
      ~ 25 { = NEW_STRING %% "k\(_)" = VAR_TABLE..NEW_STRING _ }  ;; =^ VAR_TABLE..NAME_STRING NUMBER
      = words [ a NUMBER "1" ANY "ODD" NUMBER ] ~( ( STRING + "" KEY ) { ;; words.._ }  ;; .. words STRING  ;; words`,
  },
  /** Maps whose keys are small numbers. */
  arrays: {
    digits: raw`%% "\(VAR_INDEX)"  %% "\(VAR_INDEX)"  %% "\(_)"  %% "\(VAR_NUMBER)"  ? BOOLEAN {: DIGITS } {: DIGITS }`,
    element: raw`NUMBER  NUMBER  NUMBER  INDEX  INDEX`,
    number: raw`.| VAR_ARRAY..NAME_DIGITS 0  VAR_ARRAY..NAME_DIGITS  .| .. VAR_ARRAY DIGITS -1  .| VAR_ARRAY.0 0  GET`,
    get: raw`.| : { = at %% "\(i)" := row..at } [ row VAR_ARRAY i INDEX ] 0`,
    statement: raw`
      = NEW_DIGITS DIGITS = VAR_ARRAY..NEW_DIGITS ELEMENT  = VAR_ARRAY..NAME_DIGITS ELEMENT  = NEW_DIGITS DIGITS
      COUNT { = NEW_DIGITS %% "\(_)" = VAR_ARRAY..NEW_DIGITS ELEMENT }  = NEW_INDEX INDEX  = NEW_ARRAY ARRAY
      COUNT { = NEW_DIGITS %% "\(_)" ;; VAR_ARRAY..NEW_DIGITS }  ;; VAR_ARRAY..NAME_DIGITS  ;; GET
      = at DIGITS = to DIGITS = VAR_ARRAY..at =^ VAR_ARRAY..to VAR_ARRAY..at  ;; =^ VAR_ARRAY..NAME_DIGITS ELEMENT
      =^ VAR_ARRAY..NAME_DIGITS + _ 1  ;; .. VAR_ARRAY DIGITS
      = NEW_BLOCK { = at %% "\(i)" = row..at n } : NEW_BLOCK [ row VAR_ARRAY i INDEX n ELEMENT ]
      : VAR_BLOCK [ ARGUMENTS ]  : { = row..at n } [ row VAR_ARRAY at DIGITS n ELEMENT ]`,
  },
  /** Keys and elements that an array is not ready for. */
  oddIndexes: {
    digits: raw`"-1"  "64"  "100"  "9007199254740993"  %% "\(VAR_NUMBER)"`,
    index: raw`-1  - 0 INDEX  EDGE  100000  * INDEX 1000  * -1 0  + 60 INDEX`,
    element: raw`.  ANY  EDGE  BOOLEAN  254  255  DIGITS`,
    statement: raw`= NEW_INDEX INDEX  = NEW_DIGITS DIGITS  ~ 70 { = at %% "\(_)" = VAR_ARRAY..at ELEMENT }`,
  },
  /** An array as any map, and its keys as any strings. */
  wholeArrays: {
    digits: raw`STRAY  + DIGITS DIGITS  %% "\(VAR_NUMBER:PRINTF)"  %% "-\(VAR_INDEX)"`,
    any: raw`DIGITS  ARRAY`,
    statement: raw`
      ;; VAR_ARRAY  ;; $ VAR_ARRAY  ~ VAR_ARRAY { ; _ }  ~ VAR_ARRAY { = NEW_DIGITS _ ;; VAR_ARRAY..NEW_DIGITS }
      - VAR_ARRAY DIGITS  ; VAR_DIGITS  ;; < VAR_DIGITS DIGITS  ;; $ VAR_DIGITS  ;; == VAR_DIGITS DIGITS  ;; -. VAR_ARRAY
      = VAR_ARRAY.FIELD 1  ;; VAR_ARRAY.length  ;; %~ VAR_DIGITS  = NEW_ANY VAR_ARRAY  ;; VAR_LIST..NAME_DIGITS
      ~( ( DIGITS DIGITS ) { = VAR_ARRAY.._ 1 }  ;; @ ( DIGITS ) DIGITS  :+ -. VAR_DIGITS  ;; VAR_RECORD..NAME_DIGITS`,
  },
  sets: {
    member: raw`DIGITS  DIGITS  DIGITS  %% "\(VAR_NUMBER)"`,
    mark: words("_+ _+ _+ 1 1 0 _- 255 256 ."),
    boolean: raw`=. VAR_SET..NAME_DIGITS  =. .. VAR_SET MEMBER`,
    number: raw`$ VAR_SET`,
    toggle: raw`? =. VAR_SET..at { = VAR_SET..at MARK } { - VAR_SET at }`,
    statement: raw`
      = at MEMBER = VAR_SET..at MARK  = at MEMBER TOGGLE  = at MEMBER TOGGLE  - VAR_SET MEMBER  - VAR_SET VAR_DIGITS
      ~ 20 { = NEW_INDEX % * _ 7 9 = at %% "\(NEW_INDEX)" TOGGLE }  ~( %/ "a b a 1 c" { = at _ TOGGLE }
      ;; VAR_SET..NAME_DIGITS  ;; $ VAR_SET  ;; VAR_SET  ~ VAR_SET { ; _ }  ~ VAR_SET { - VAR_SET _ }
      = VAR_SET..NAME_DIGITS MARK ;; BOOLEAN - VAR_SET NAME_DIGITS  ;; =^ VAR_SET..NAME_DIGITS MARK  ;; -. VAR_SET`,
  },
  /** A set that is only used by key, with members from a literal list, and a loop over one of numbers. */
  members: {
    members: raw`
      ( "1" "2" "10" "1" )  %/ "3 0 3 12 7"  %/ "1 . 2 1"  ( "0" "-1" "9007199254740993" )  ( "a" "b" "a" )
      %/ "x toString x"  ( DIGITS STRING )  ( "2" "02" )`,
    held: words("_+ _+ _+ 1 0 . NUMBER"),
    flip: raw`? =. own..it { = own..it HELD } { - own it }  = own..it HELD  - own it  ;; =^ own..it HELD`,
    look: raw`
      ;; own..it  ;; .| own..it .| own.1 .| own.a 0  ; it  ; %% "\(it):\(it:%3d)"  ;; %~ it  ;; == it "1"  ;; < it "2"
      ? != it "." { FLIP } .  = NEW_ANY it  = NEW_DIGITS it  ;; .. ( 1 2 3 ) it  :+ -. it  ;; @ ( it ) "1"  ; %% "\(it)"`,
    statement: raw`
      = own []  = own [] ~( MEMBERS { = it _ FLIP }  ~( MEMBERS { = it _ FLIP LOOK }  ~( MEMBERS { = it _ LOOK }  LOOK  FLIP
      = it .. MEMBERS INDEX FLIP  = it .. MEMBERS INDEX LOOK  = own .. ( own [] ) INDEX
      = own [] ~ 25 { = at % * _ 7 23 = it %% "\(at)" FLIP }  ~ own { = it _ LOOK }  ~ own { = it _ FLIP LOOK }
      ~ own { ; _ = at + %~ _ 5 = it %% "\(at)" ? < at 40 { FLIP } . }  ~ own { = it _ = VAR_SET..it 1 }`,
  },
  /** A loop that stores under each key of a map, and records that lose keys. */
  copies: {
    map: raw`VAR_RECORD  VAR_TABLE  into  from  from  [ b 2 a 1 c . ]  [ into into from from ]`,
    entry: raw`from.._  from.._  .| into.._ from.._  from.a  into.a  into.b  $ into  _  from.from.._  ( from.._ )  NUMBER`,
    copy: raw`= into.._ ENTRY  = into.._ ENTRY  ? =. into.._ { COPY } .  COPY COPY  = into.a ENTRY  = from.._ ENTRY`,
    loss: raw`- from "a"  - from "b"  ? =. from.c . { - from "c" }  - into "a"  - from ? BOOLEAN {: "a" } {: "b" }`,
    statement: raw`
      = from MAP = into [] ~ from { COPY } ;; into  = into MAP ~ from { COPY } ;; into  = from MAP  = into MAP
      = from [ b NUMBER a ANY ] LOSS ;; ( from.a from.b )  LOSS  LOSS ;; from  = from.a ANY  = from.c NUMBER
      ;; =. from.a  ;; + from.b 1  ; from.a  ;; =^ from.a 1  ;; .| from.a from.b  ;; from.a.a`,
  },
  records: {
    number: raw`VAR_RECORD.a  .| VAR_RECORD.FIELD 0  .| VAR_RECORD..NAME_KEY 0  VAR_RECORDS.0.a`,
    record: raw`
      ? BOOLEAN {: RECORD } {: RECORD }  .| VAR_RECORDS.1 RECORD  [ a NUMBER FIELD ANY ]  [ a NUMBER next RECORD ]
      [ a NUMBER FIELD . ]  [ FIELD NUMBER ]  []  .| VAR_RECORD.next VAR_RECORD`,
    boolean: raw`=. VAR_RECORD.FIELD`,
    statement: raw`
      = VAR_RECORD.FIELD NUMBER  = VAR_RECORD.FIELD NUMBER  = VAR_RECORD.a + VAR_RECORD.a NUMBER  = NEW_RECORD RECORD
      = VAR_RECORD.FIELD .  ? BOOLEAN { = VAR_RECORD.FIELD ANY } .  = VAR_RECORD.next RECORD  +) VAR_RECORDS RECORD
      ~( RECORDS { }  ~( RECORDS { = NEW_RECORD _ }  ~( VAR_RECORDS { = _.FIELD NUMBER }  ;; VAR_RECORD.FIELD
      : { } [ o RECORD ]  = NEW_RECORD VAR_RECORD ~ { :- NEW_RECORD.next = NEW_RECORD NEW_RECORD.next }`,
  },
  /** What tells a missing key from one that holds NOVALUE. */
  wholeRecords: {
    number: raw`$ RECORD`,
    statement: raw`
      ;; $ VAR_RECORD  ;; VAR_RECORD  ;; VAR_RECORDS  ~ VAR_RECORD { ; _ }  ~( VAR_RECORDS { ;; $ _ }  ;; -. RECORD
      ;; =^ VAR_RECORD.FIELD NUMBER  ;; =^ VAR_RECORD.FIELD + _ 1  ~ 2 { ;; =^ VAR_RECORD.FIELD 1 ;; _ }
      - VAR_RECORD "FIELD"  = VAR_RECORD..NAME_KEY NUMBER  ;; .. VAR_RECORD KEY  ;; : { ;; $ __ } VAR_RECORD
      ~ VAR_RECORD { ; _ = VAR_RECORD.FIELD 1 }`,
  },
  oddKeys: {
    entry: raw`"ODD" NUMBER  "ODD" ANY  a.b NUMBER`,
    number: raw`.| .. __ "ODD" 0  .| .. RECORD "ODD" 0`,
    record: raw`[ a NUMBER "ODD" NUMBER ]  [ ENTRY ENTRY ]`,
    statement: raw`
      ;; .. __ "ODD"  ;; .. VAR_RECORD "ODD"  : { } [ ENTRY PASS ]  ;; : {: NUMBER } [ ENTRY ENTRY ]  - __ "ODD"
      = NEW_KEY "ODD" = VAR_RECORD..NEW_KEY NUMBER  = VAR_RECORD.ODD ANY  ;; VAR_RECORD.ODD  = ODD NUMBER  ;; ODD
      = NEW_RECORD [ "ODD" { } ] : .. NEW_RECORD "ODD" __`,
  },
  namespaces: {
    number: raw`$ __  .| .. __ KEY 0  .| .. __ "NEW_NUMBER" 0`,
    statement: raw`
      ? =. NEW_ANY { = NEW_ANY NUMBER } { - __ "NEW_ANY" }  ;; NEW_ANY  ;; $ __  ~ __ { ; _ }  - __ "IT"  ;; __
      ? BOOLEAN { = NEW_ANY NUMBER } .  ;; =^ NEW_ANY NUMBER`,
  },
  aliases: {
    record: raw`__`,
    entry: raw`home __  o __`,
    statement: raw`
      = NEW_HOME __  = VAR_HOME.NEW_NUMBER NUMBER  = VAR_HOME.IT ANY  ;; VAR_HOME.NEW_NUMBER  : { } [ home __ ]
      : { } VAR_HOME  = NEW_RECORD : { := __ } [ PASS ]  +) VAR_RECORDS __  ;; VAR_HOME..NAME_KEY  ~( ( __ RECORD ) { }
      : { } _`,
  },
  enter: {
    number: raw`.| !! [ EVERYTHING ] NUMBER`,
    statement: raw`
      !! __  !! [ EVERYTHING ]  !! [ PASS ]  !! RECORD  !! VAR_HOME  ? BOOLEAN { !! [ EVERYTHING ] } .  : { !! RECORD } __
      = VAR_RECORD.home __ !! VAR_RECORD = a + a 1 !! home  = NEW_RECORD __ !! [ o NEW_RECORD a 1 ]
      ~( VAR_RECORDS { = _.home __ !! _ = a + a 1 !! home }  ~( ( __ ) { !! RECORD ;; a !! _ }
      : { ~( items { !! _ = b a } } [ items RECORDS ]  : { !! o } [ o RECORD ]  : { !! RECORD } VAR_HOME`,
  },
  effects: {
    effect: raw`= VAR_NUMBER NUMBER  ;; INTEGER  STATEMENT  STATEMENT  = IT SAME`,
    number: raw`
      .| EFFECT NUMBER  + VAR_NUMBER .| = VAR_NUMBER NUMBER 1  .| NUMBER EFFECT  .| := NUMBER 0  .| :- NUMBER 0
      =^ VAR_NUMBER + _ NUMBER  =^ VAR_NUMBER NUMBER  .| =^ NEW_ANY NUMBER 0  .| ? BOOLEAN { } . NUMBER  .| :+ ANY 0`,
    string: raw`=^ VAR_STRING + _ STRING  .| EFFECT STRING`,
    list: raw`=^ VAR_LIST LIST  ( VAR_NUMBER .| = VAR_NUMBER NUMBER 0 VAR_NUMBER )`,
    record: raw`.| EFFECT RECORD`,
    statement: raw`
      =^ IT SAME  ;; =^ IT .| EFFECT SAME  = VAR_NUMBER =^ VAR_NUMBER2 VAR_NUMBER  ;; ( IT EFFECT IT )  = IT .| EFFECT SAME
      ;; NUMBER  ;; =^ IT .| - __ "IT" SAME  ;; [ a IT b EFFECT c IT ]  = VAR_RECORD.a .| = VAR_RECORD RECORD NUMBER`,
  },
  /** `&`, `|` and `.|` evaluate an operand that cannot change their value. */
  logic: {
    doubt: raw`=. STATEMENT  =. ;; INTEGER  =. USE  < RISK 1  == -) VAR_LIST 1  VAR_ANY  =. VAR_ANY.a  BOOLEAN`,
    risk: raw`/ 100 VAR_NUMBER  % 7 - VAR_NUMBER 3  + 1 NEW_ANY  -( VAR_LIST  VAR_LIST.1  VAR_RECORD.FIELD  _`,
    boolean: raw`& BOOLEAN BOOLEAN  | BOOLEAN BOOLEAN  ^ BOOLEAN BOOLEAN  & BOOLEAN DOUBT  | BOOLEAN DOUBT  & TESTED =. USE`,
    number: raw`.| NUMBER RISK  .| NUMBER STATEMENT  .| NEW_ANY .| NEW_ANY2 NUMBER  .| -. NUMBER RISK`,
    statement: raw`
      ;; BOOLEAN  ? | BOOLEAN DOUBT { } { }  ? & BOOLEAN DOUBT { } .  = NEW_BOOLEAN BOOLEAN  ;; .| ANY USE  ;; .| BOOLEAN ANY
      | _+ DOUBT  .| 1 RISK  ;; NUMBER`,
  },
  returns: {
    number: raw`.| ? BOOLEAN BRANCH BRANCH NUMBER  .| COUNT { } NUMBER  .| ?? PAIRS 0  .| ~ { := NUMBER } 0`,
    pairs: raw`{ BOOLEAN BRANCH BOOLEAN BRANCH BOOLEAN BRANCH }`,
    statement: raw`
      := NUMBER  := ANY  :+ ? BOOLEAN {: NUMBER } .  :+ ? BOOLEAN . { := ANY }  :- -. BOOLEAN  :- ANY  :+ NEW_ANY
      :+ -. ? BOOLEAN { := BOOLEAN } .  :+ COUNT { }  :- COUNT { := ANY }  :+ ?? PAIRS  := ? BOOLEAN { } { }  ?? PAIRS
      ;; ?? PAIRS  ;; COUNT { }  ;; ? BOOLEAN { } { }  ;; ~ { := ANY }  = NEW_ANY COUNT { :+ -. _ }  :+ BOOLEAN
      ;; ~? BOOLEAN { := ANY }  ;; ~( LIST { :+ ? BOOLEAN {: _ } . }`,
  },
  calls: {
    call: raw`: VAR_BLOCK [ ARGUMENTS ]`,
    number: raw`CALL  CALL  .| CALL NUMBER  : { := INTEGER } [ PASS ]`,
    list: raw`CALL`,
    record: raw`CALL`,
    statement: raw`
      = NEW_BLOCK { := INTEGER } ;; : NEW_BLOCK [ PASS ]  = NEW_BLOCK { } : NEW_BLOCK [ PASS ]  ;; CALL  ;; CALL  CALL
      = NEW_ANY CALL  := NUMBER  := IT  COUNT { ;; CALL }  = NEW_BLOCK {: + a 1 } ;; : NEW_BLOCK [ a NUMBER ]`,
  },
  sharedCalls: {
    number: raw`.| : VAR_BLOCK __ NUMBER`,
    statement: raw`
      = NEW_BLOCK { } : NEW_BLOCK __  ;; : VAR_BLOCK __  : VAR_BLOCK __  ? BOOLEAN VAR_BLOCK VAR_BLOCK2  ;; COUNT VAR_BLOCK
      ;; ~ VAR_BLOCK  = NEW_BLOCK { := _ } ;; COUNT NEW_BLOCK  = NEW_BLOCK { } ;; COUNT NEW_BLOCK  : VAR_BLOCK [ PASS ]
      = NEW_PAIRS PAIRS ;; ?? NEW_PAIRS  ;; ?? VAR_PAIRS  : VAR_PAIRS __  := ANY  :+ -. NUMBER`,
  },
  methods: {
    record: raw`[ a NUMBER f BLOCK ]  [ a NUMBER b NUMBER f BLOCK g BLOCK ]`,
    number: raw`.| : VAR_RECORD.f VAR_RECORD 0`,
    statement: raw`
      = NEW_RECORD [ a NUMBER f { } ] : NEW_RECORD.f NEW_RECORD  ;; : VAR_RECORD.f VAR_RECORD  : BLOCK VAR_RECORD
      ~( VAR_RECORDS { ;; : _.f _ }  : VAR_RECORD.f [ o VAR_RECORD ]  = VAR_RECORD.f BLOCK  : { } RECORD
      = NEW_RECORD : { = f { } := __ } [ a NUMBER ]  : VAR_RECORD.f RECORD  ;; VAR_RECORD.a`,
  },
  /** Blocks that one activation makes and another runs. */
  handedBlocks: {
    block: raw`? BOOLEAN {: BLOCK } {: BLOCK }  .| VAR_BLOCKS.0 BLOCK  .. [ one BLOCK ] "one"  .| NEW_BLOCK BLOCK  MADE`,
    run: [
      "",
      ...raw`? =. given . { ;; : given __ }  ? =. given . { ;; : given [ PASS ] }  ? _+ .| given { } .`,
    ],
    made: raw`: VAR_BLOCK [ ARGUMENTS ]`,
    entry: raw`NEW_BLOCK BLOCK  NEW_BLOCK MADE  NEW_BLOCK MADE  jobs BLOCKS`,
    statement: raw`
      = NEW_BLOCK BLOCK  = NEW_BLOCK MADE  := BLOCK  := VAR_BLOCK  +) VAR_BLOCKS BLOCK  ~( VAR_BLOCKS { ;; : _ __ }
      = NEW_BLOCK { = NEW_BLOCK2 BLOCK := NEW_BLOCK2 } = NEW_ANY : NEW_BLOCK [ PASS ]  ;; : BLOCK __  ;; : BLOCK [ PASS ]
      ;; : VAR_BLOCK [ ARGUMENTS ENTRY ]  ;; : VAR_BLOCK [ ARGUMENTS ENTRY ]  ? =. NEW_BLOCK . { ;; : NEW_BLOCK __ }
      = maker { RUN = NEW_BLOCK BLOCK RUN := NEW_BLOCK } ;; : maker [ given : maker [ KEEP1 ] KEEP1 ]  : VAR_BLOCK __
      = maker { +) jobs BLOCK } = jobs () COUNT { : maker [ jobs jobs KEEP ] }  ? =. VAR_BLOCK . { : VAR_BLOCK __ }
      : { } [ NEW_BLOCK BLOCK ]  ? BOOLEAN BLOCK BLOCK`,
  },
  recursion: {
    depth: words("1 2 2 3"),
    deeper: raw`r r depth - depth 1`,
    statement: raw`
      = r { ? > depth 0 { : r [ DEEPER KEEP1 ] } . } : r [ r r depth DEPTH KEEP1 ]
      = r { :+ ? <= depth 0 {: 1 } . := + : r [ DEEPER KEEP1 ] depth } ;; : r [ r r depth DEPTH KEEP1 ]
      = r { ? > depth 0 { : r [ DEEPER KEEP1 ] : r [ DEEPER KEEP1 ] } { } } = depth DEPTH : r __
      = r { :+ ? <= depth 0 {: 0 } . := : r [ DEEPER KEEP1 ] } = depth DEPTH ;; : r __
      = r { ? > depth 0 { = depth - depth 1 : r __ = depth + depth 1 } . } = depth DEPTH : r __
      ? > depth 0 { ;; : r [ DEEPER PASS ] } .  ;; depth  = depth DEPTH ;; : r __  := NUMBER  ;; : r [ r r depth 1 PASS ]
      = r { :- -. depth : g [ g g DEEPER ] } = g { : r [ g g r r depth depth ] } : r [ g g r r depth DEPTH ]`,
  },
  /** Evals whose words can be told beforehand. */
  knownEvals: {
    word: raw`? BOOLEAN {: WORD } {: WORD }  OPERATOR`,
    operator: quoted("+ - * .| < -. =. 7 NEW_NUMBER"),
    number: raw`
      ´ OPERATOR NUMBER NUMBER  ´ "VAR_NUMBER"  .| ´ KEY 0  ´ WORD NUMBER NUMBER  ´ WORD
      ? | == VAR_WORD '+' == '*' VAR_WORD {: + NUMBER ´ VAR_WORD 2 NUMBER } {: 0 }`,
    list: raw`´ '(' NUMBER NUMBER )  ( NUMBER ´ ')'`,
    statement: raw`
      ;; ( ´ WORD NUMBER NUMBER )  ´ WORD NUMBER NUMBER  ´ '=' IT ANY  = NEW_WORD WORD  ;; ´ "IT"  ;; NUMBER
      ~( ( OPERATOR OPERATOR ) { ;; ´ _ NUMBER NUMBER }  ? != VAR_WORD '-' . { ;; ´ VAR_WORD NUMBER NUMBER }`,
  },
  /** Evals of words that cannot, and that change between a command, a name and a number. */
  evals: {
    token: words(
      "+ + - * < == .| -. =. $ ;; := () _+ . _ __ 12 -3 0x10 'text { #c NEW_NUMBER NEW_NUMBER NEW_ANY VAR_ANY IT",
    ),
    operator: words("+ - * .|"),
    operand: words("VAR_NUMBER VAR_NUMBER 7 -2 IT"),
    hidden: raw`+ "" "TOKEN"  + "" "OPERAND"  .. %/ "TOKEN x" 0  VAR_WORD`,
    word: raw`+ "" "TOKEN"  + "" "OPERATOR"  + "" "OPERAND"  Args.3`,
    number: raw`´ + "" "OPERATOR" NUMBER NUMBER  ´ + "" "OPERAND"  ´ VAR_WORD NUMBER NUMBER  ´ VAR_WORD`,
    statement: raw`
      = NEW_WORD WORD  ;; ´ HIDDEN  ;; ´ HIDDEN  ;; ( ´ HIDDEN NUMBER NUMBER )  ´ HIDDEN NUMBER NUMBER  ;; NUMBER
      ~( %/ "TOKEN TOKEN TOKEN TOKEN" { ;; ( ´ _ NUMBER NUMBER ) }  ~( %/ "TOKEN OPERAND TOKEN" { = NEW_ANY ´ _ INTEGER INTEGER }
      ~( %/ "OPERATOR OPERATOR" { = op _ ~( %/ "OPERAND OPERAND OPERATOR" { ;; ( ´ op ´ _ ´ + "" "OPERAND" 4 5 ) } }
      ;; ´ + "" "OPERATOR" ´ HIDDEN ´ HIDDEN  ;; ´ ´ + "'" "TOKEN" NUMBER NUMBER  ;; ´ + "" "´" HIDDEN NUMBER NUMBER
      ´ + "" "=" IT ANY  ´ + "" "=^" IT SAME  ´ + "" "!!" RECORD  ;; ( NUMBER ´ + "" ")"  ;; [ a ´ HIDDEN ´ + "" "]"
      ;; ´ + "" ":" BLOCK [ PASS ]  ´ + "" "?" BOOLEAN { } { }  ´ + "" "~" TIMES { }  ;; ´ + "" "%%" FORMAT  := ´ HIDDEN
      = NEW_BLOCK { := ´ op NUMBER NUMBER } ;; : NEW_BLOCK [ op WORD PASS ]  = NEW_ANY : {: ´ word } [ word WORD PASS ]
      ;; ( STATEMENT ´ HIDDEN ´ HIDDEN )  ;; =^ IT ´ HIDDEN  ;; ( - __ "IT" ´ + "" "IT" )
      ? ´ + "" "<" NUMBER NUMBER { } { }  ´ + "" "+)" VAR_LIST ANY  = NEW_ANY ´ HIDDEN`,
  },
  /** A `?` or a `~` whose operand may be a block. */
  arities: {
    range: raw`? BOOLEAN {: RANGE } {: RANGE }  .. ( RANGE RANGE ) % INDEX 2  LIST  BLOCK`,
    test: raw`BOOLEAN  ? BOOLEAN {: TEST } {: TEST }  .. ( TEST TEST ) % INDEX 2  PAIRS`,
    number: raw`.| ? TEST BRANCH BRANCH 0  ? TEST {: NUMBER } {: NUMBER }  .| ~ RANGE BRANCH 1`,
    statement: raw`
      ~ RANGE { }  ? TEST BRANCH BRANCH  ;; ( ~ RANGE BRANCH 1 )  ;; ( ? TEST BRANCH BRANCH 1 )  ;; ? TEST BRANCH BRANCH
      = NEW_RANGE RANGE  = NEW_TEST TEST  ~( ( TEST TEST TEST ) { = NEW_TEST _ }  ~( ( RANGE RANGE ) { = NEW_RANGE _ }
      ~( ( _+ PAIRS _- ) { = NEW_ANY ? _ BRANCH BRANCH }  ~( ( 2 { := 1 } ) { ;; .| ~ _ BRANCH ANY }  ;; NUMBER
      := ? TEST BRANCH BRANCH  :+ ~ RANGE BRANCH  ? TEST ? TEST BRANCH BRANCH BRANCH  ;; [ a ? TEST BRANCH BRANCH ]
      ~( ( _+ PAIRS ) { = which _ ;; ( STATEMENT ? which BLOCK BLOCK IT ) }  ;; ( IT ? .| STATEMENT TEST BRANCH BRANCH IT )
      ;; ( = VAR_RECORD.a ? .| STATEMENT TEST BRANCH BRANCH )  ;; ( =^ IT ? TEST BRANCH BRANCH IT )
      ;; : { } [ a ? TEST BRANCH BRANCH b ~ RANGE BRANCH ]  ;; : { = v ? which BRANCH := 1 := 2 } [ which TEST ]
      ?? { ? TEST {: BOOLEAN } {: BOOLEAN } BRANCH }  ? TEST BLOCK BLOCK  ;; : {: ? which {: 1 } {: 2 } } [ which TEST ]`,
  },
};

/** Features that have little to work on alone. */
export const NEEDS: Record<string, string> = {
  oddIndexes: "arrays",
  wholeArrays: "arrays",
  wholeRecords: "records",
  methods: "records",
};

/** Statements that are sure to fail, or nearly. */
export const FAULTS = raw`
  / NUMBER 0  % 1 0  + 1 "a"  * 2 ()  < 1 "a"  ! 1  ; 1  $ 1  %~ "1x"  - () 0  - [] "a"  - __ "absent"  absent.a
  = absent.a 1  +) . 1  : 1 []  : { } 1  [ a 1 a 2 ]  %% "\(absent)"  %% "\(a"  = self __ ;; self  !! 1  ;; _
  _.a.a  + 1  ( 1 2  )  ? 1 . .  ?? { 1 . }  ~ "a" .  = 1 1  .. () "a"  == _+ _+  = VAR_LIST.0 1  + 1 IT  $ IT  ! IT
  ; IT  IT.a  IT.a.a  : IT __  = IT.a 1  - IT "FIELD"  - IT DIGITS  ? _+ . IT  ~ IT .  IT..NAME_ANY  [ IT.a 1 := IT 2 ]`;
