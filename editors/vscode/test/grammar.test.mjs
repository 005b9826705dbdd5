// The grammar, through the tokenizer that VS Code uses. In each case, «text|scope» says that the
// innermost scope of that text starts with `scope`.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";

import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const require = createRequire(import.meta.url);
await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma) });
const grammar = await registry.addGrammar(require("../syntaxes/luau.tmLanguage.json"));

const MARK = /«(.+?)\|([\w.-]+)»/g;

function check(source) {
  let stack = textmate.INITIAL;
  // Whatever a case opens must be closed by its end.
  for (const marked of [...source.split("\n"), "«probe|variable.other.readwrite»"]) {
    const { tokens, ruleStack } = grammar.tokenizeLine(marked.replace(MARK, "$1"), stack);
    stack = ruleStack;
    for (const { 1: text, 2: scope, index } of marked.matchAll(MARK)) {
      const start = marked.slice(0, index).replace(MARK, "$1").length;
      const token = tokens.find(
        (it) => it.startIndex <= start && start + text.length <= it.endIndex,
      );
      assert.ok(
        token?.scopes.at(-1).startsWith(scope),
        `${text} is ${token?.scopes} in: ${marked}`,
      );
    }
  }
  assert.equal(stack.depth, 1, source);
}

const CASES = {
  records: [
    "«export|storage.modifier» «record|storage.type.record» «Box|entity.name.type»<«T|entity.name.type»> = {\n" +
      "  «read|storage.modifier» «value|variable.other.property»: { «T|entity.name.type» }, «-- why|comment»\n}",
    "«record|storage.type.record» P(«x|variable.other.property»: «number|support.type», «y|variable.other.property»)",
    "record P(x: «number|support.type» = «f|entity.name.function»(«1|constant.numeric», {}), «y|variable.other.property» = «false|constant.language») «local|storage» z",
    "record P = { run = function() «return|keyword.control» a, «b|variable.other.readwrite» end, «y|variable.other.property» }",
    "local p = «Point|entity.name.type» { x = 1 } «with|keyword.control» { x = «2|constant.numeric» }",
  ],
  classes: [
    "«class|storage.type.class» «Cat|entity.name.type»\n" +
      "  «public|storage.modifier» «name|variable.other.property»: «string|support.type»\n" +
      "  function «purr|entity.name.function»(«self|variable.language») end\n«end|keyword.control»",
  ],
  match: [
    "«match|keyword.control» shape\n" +
      "«case|keyword.control» Shapes.«Rect|entity.name.type» { «w|variable.other.property» = 0, h } «then|keyword.control»\n" +
      "«case|keyword.control» «nil|constant.language» then\nend",
    "«match|keyword.control» #list\n" +
      "«case|keyword.control» Keys.«up|variable.other.property» | «Run|entity.name.type»(n) «if|keyword.control» «ok|entity.name.function»(n) «and|keyword» n «then|keyword.control» end",
    "«match|keyword.control» (a + b)",
  ],
  "contextual words as names": [
    "local «record|variable», «class|variable», «match|variable», «case|variable», «with|variable» = 1",
    "«match|entity.name.function»(s, p); s:«match|entity.name.function» 'a'; «type|entity.name.function»(x)",
    "if «case|variable» then «continue|variable» = «export|variable» end",
  ],
  types: [
    "«type|storage.type» «Map|entity.name.type»<K> = {\n  [«K|entity.name.type»]: («n|variable.parameter»: «number|support.type») -> ()\n}",
    'type Side =\n  | "«left|string.quoted»"\n  | «Other|entity.name.type»',
    "local a: «Foo|entity.name.type»?, «b|variable» = «x|variable» :: «any|support.type», «y|variable»",
    "function «M|entity.name.type».«f|entity.name.function»(«a|variable.parameter»: { «T|entity.name.type» }): («T|entity.name.type», T) «return|keyword.control» a end",
    "local t: «typeof|keyword.operator»(«f|entity.name.function»(1)) = o:«get|entity.name.function»(«1|constant.numeric»)",
  ],
  "strings and comments": [
    "print(`«a|string.interpolated»{«f|entity.name.function»({ 1 })}«b|string.interpolated»`, '«\\n|constant.character»')",
    "--[=[\n«]] still|comment.block»\n«@param|storage.type» x\n]=]",
    "--«!strict|keyword.other»\nlocal s = '«unclosed|string.quoted»",
  ],
};

for (const [name, sources] of Object.entries(CASES)) {
  test(name, () => sources.forEach(check));
}
