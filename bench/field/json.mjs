class Parser {
  at = 0;
  constructor(text) {
    this.tokens = text.split(/\s+/);
  }
  next() {
    return this.tokens[this.at++];
  }
  parse() {
    const token = this.next();
    if (token === "{") {
      const fields = new Map();
      for (let key; (key = this.next()) !== "}"; ) {
        this.next();
        fields.set(key, this.parse());
        if (this.next() !== ",") break;
      }
      return fields;
    }
    if (token === "[") {
      const items = [];
      if (this.tokens[this.at] === "]") this.next();
      else
        do items.push(this.parse());
        while (this.next() === ",");
      return items;
    }
    if (token.startsWith('"') || token === "true" || token === "false" || token === "null") return token;
    return Number(token);
  }
}

function print(node) {
  if (typeof node === "string") return node;
  if (typeof node === "number") return String(node + 1);
  let separator = " ";
  if (Array.isArray(node)) {
    let text = "[";
    for (const item of node) {
      text += separator + print(item);
      separator = " , ";
    }
    return `${text} ]`;
  }
  let text = "{";
  for (const key of [...node.keys()].sort()) {
    text += `${separator}${key} : ${print(node.get(key))}`;
    separator = " , ";
  }
  return `${text} }`;
}

let text = "[ null";
for (let i = 0; i < 40; i++) {
  const y = (i * i) % 101;
  text += ` , { "id" : ${i} , "name" : "item${i}" , "tags" : [ "a" , "b${y}" , true ] ,
    "at" : { "x" : ${i * 37} , "y" : -${y} } , "parts" : [ ] , "k${y}" : { } , "sold" : false }`;
}
text += " ]";
for (let runs = Number(process.argv[2]); runs > 0; runs--) text = print(new Parser(text).parse());
console.log(text);
