import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readText } from "./read-text";

const file = (page) => readFileSync(new URL(`../fixtures/text-tables/page-${page}.csv`, import.meta.url));

it.each([
  ["cp1250", "Imię;Miejscowość\nPaweł;Łódź\nMałgorzata;Gdańsk"],
  ["iso-8859-2", "Jméno;Město\nTomáš;Plzeň\nRůžena;Šumperk"],
  ["cp1254", "Adı;Şehir\nAyşe;İstanbul\nÇağrı;Muğla"],
  ["cp1257", "Vārds;Pilsēta\nJānis;Rīga\nLīga;Ķekava"],
  ["cp1251", "Имя;Город\nИван;Тверь"],
  ["koi8-r", "Имя;Город\nИван;Тверь"],
  ["cp866", "Имя;Город\nИван;Тверь"],
  ["cp850", "Name;Straße\nMüller;Königsweg\nJäger;Mühlgasse"],
  ["cp852", "Jméno;Město\nTomáš;Plzeň\nRůžena;Šumperk"],
  ["macintosh", "Prénom;Ville\nHélène;Orléans\nFrançois;Nîmes"],
  ["gbk", "姓名;城市\n张三;北京"],
  ["cp932", "氏名;住所\n山田;東京"],
  ["cp949", "이름;도시\n김똠;서울"],
])("reads a short file in %s, whether or not that is named", async (page, text) => {
  expect(await readText(file(page))).toEqual({ text, note: expect.stringContaining("pass its encoding") });
  expect(await readText(file(page), page)).toEqual({ text });
});

it.each([
  "Søren;Müller;José;François;Åsa;Núñez",
  "£5",
  "20 °C;5 m²;µg",
  "crème brûlée",
  "è",
  "São João;1º",
  "½ ± ¼",
  "CAFÉ",
])("reads %s as Western", async (text) => {
  expect((await readText(Buffer.from(text, "latin1"))).text).toBe(text);
});

it("names a code page that is almost as likely, with a word that tells them apart", async () => {
  const { note } = await readText(Buffer.from("Erd\xf5s", "latin1"));
  expect(note).toContain('windows-1250, in which "Erdõs" is "Erdős"');
});
