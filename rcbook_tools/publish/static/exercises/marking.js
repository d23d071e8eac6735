// Reads and marks an answer exactly as rcbook/exercises/reading.py and marking.py do.
// Every pattern, unit and message comes from those files, through the rules.js that the build writes.
(() => {
  "use strict";
  const { reading, marking } = rcExercises.rules;

  const fill = (words, fields) => words.replace(/\{(\w+)\}/g, (_, name) => fields[name]);
  const rewrite = (text, rules) => rules.reduce((now, [from, to]) => now.replace(new RegExp(from, "g"), to), text);
  const refuse = (verdict, words, fields) => ({ verdict, message: fill(reading.words[words], fields), echo: "" });
  const lookUp = (name) => (Object.keys(reading.units).includes(name) ? reading.units[name] : null);
  const withoutNoise = (unit) => rewrite(unit, [[reading.unitNoise, ""]]);
  const wantedIn = (unit) => fill(reading.words[unit ? "in" : "pure"], { unit });

  function read(typed, unit) {
    if (typed.length > reading.longest) return refuse("unclear", "unreadable");
    const text = rewrite(rewrite(typed, reading.before).normalize("NFKC").toLowerCase(), reading.after);
    if (!text) return refuse("blank", "blank");
    const parts = text.match(reading.parts);
    if (!parts) return refuse("unclear", "unreadable");
    const [, sign, digits, exponent, suffix = ""] = parts;

    const name = withoutNoise(suffix);
    const askedName = withoutNoise(unit.normalize("NFKC").toLowerCase());
    let [printed, ratio] = [unit, 1];
    if (name && name !== askedName) {
      const wanted = wantedIn(unit);
      if (!lookUp(name)) return refuse("unclear", /^[^a-z]*\d/.test(name) ? "unreadable" : "unknown", { wanted });
      const [typedUnit, kind, size] = lookUp(name);
      const [, askedKind, askedSize] = lookUp(askedName) ?? [];
      if (kind !== askedKind) return refuse("unit", "kind", { typed: typedUnit, wanted });
      [printed, ratio] = [typedUnit, size / askedSize];
    }

    const form = reading.forms.find(([pattern]) => digits.match(pattern));
    if (!form) return refuse("unclear", "grouping");
    const [, separator, doubt] = form;
    const written = (figures) => sign.replace("+", "") + figures.replace(",", ".") + (exponent ? `e${exponent}` : "");
    const [number, decimal] = [written(digits.replaceAll(separator, "")), written(digits)];
    if (doubt === "either" || (doubt && exponent)) return refuse("unclear", "either", { decimal, whole: number });
    const value = Number(number) * ratio;
    if (!Number.isFinite(value)) return refuse("unclear", "unreadable");
    return { value, echo: fill(reading.words[doubt || "read"], { number: `${number} ${printed}`.trim(), decimal }) };
  }

  function judge(value, key) {
    const within = (target, tolerance = key.tolerance) =>
      Math.abs(value - target) <= (tolerance + marking.slack) * Math.abs(target);
    const notYet = (verdict, advice) => ({ verdict, message: fill(marking.words.not, { advice }) });
    const plain = (verdict) => ({ verdict, message: marking.words[verdict] });

    if (within(key.value)) return plain("right");
    const typical = key.mistakes
      .filter(([result]) => within(result))
      .sort(([a], [b]) => Math.abs(a - value) - Math.abs(b - value))
      .map(([, advice]) => ["mistake", advice]);
    const slips = marking.slips
      .filter(([ratio, , unit]) => (unit ?? key.unit) === key.unit && within(ratio * key.value))
      .map(([, verdict, , advice]) => [verdict, fill(advice, { wanted: wantedIn(key.unit) })]);
    const found = [...typical, ...slips.slice(0, 1)];
    if (found.length === 1) return notYet(...found[0]);
    if (found.length) {
      const numbered = found.map(([, advice], index) => fill(marking.words.numbered, { number: index + 1, advice }));
      return notYet(found[0][0], fill(marking.words.several, { advice: numbered.join(" ") }));
    }
    return plain(within(key.value, marking.near * key.tolerance) ? "near" : "wrong");
  }

  rcExercises.mark = (typed, key) => {
    const result = read(typed, key.unit);
    return result.verdict ? result : { ...judge(result.value, key), ...result };
  };
})();
