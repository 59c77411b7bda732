import { PLAYER_FIELD_KEYS, PLAYER_FIELDS, type PlayerField } from "../../core/plan/playerFields";
import { anyOf, wordsOf } from "../../text/words";
import type { TableColumn } from "./table";

export const says = ({ parts }: TableColumn, words: RegExp): boolean => parts.some((part) => words.test(wordsOf(part)));

export const NAME_WORDS = anyOf(`names?, players?, recipients?, participants?, nom, libelle, nombre, nome, naam, navn,
  namn, nazwa, bezeichnung, spieler, joueur, jugador, 이름, 名前, 名称, имя, название`);

/** What players often are. */
export const ENTITY_WORDS = anyOf(`country, countries, state, county, regions?, area, geo, geography, geographic,
  province, district, city, town, municipality, authority, ward, location, entity, economy, department, team, firm,
  company, school, hospital, person, member, project, item, label, land, bundesland, kreis, gemeinde, gebiet, pays,
  departement, commune, pais, provincia, municipio, regione, comune`);

/** Words in a heading that suggest the role. */
export const FIELD_WORDS: Readonly<Record<PlayerField, RegExp>> = {
  contribution:
    anyOf(`contrib\\p{L}*, potential, merit, effort, responsibilit\\p{L}*, beitrage?, leistung, apport, aporte,
    aportacion, bijdrage, 기여도?, 貢献度?, 贡献, вклад`),
  need: anyOf(`needs?, needed, demands?, claims?, requirements?, requests?, requested, ability, abilities, bedarf,
    besoins?, necesidad(?:es)?, necessidades?, f?a?b?bisogno, behoefte, 필요량?, 必要量?, 需求, потребность`),
  size: anyOf("sizes?, heads, headcount, members, große, grosse, taille, effectif, tamano"),
  priority: anyOf("priority, priorities, prioritat, priorite, prioridad"),
  previous: anyOf(
    "^previous$, ^(?:previous|last) (?:time|year|amount|share|grant|allocation)(?: s)?(?: amount| share| grant| allocation)?$",
  ),
  first: anyOf("^paid first$"),
  floor: anyOf("^floors?$, ^at least$"),
  cap: anyOf("^caps?$, ^at most$"),
  floorShare: anyOf("^floor share$"),
  capShare: anyOf("^cap share$"),
};

/** For the contribution, and for the need. */
export const REQUIRED_WORDS = PLAYER_FIELD_KEYS.filter((field) => PLAYER_FIELDS[field].required).map(
  (field) => FIELD_WORDS[field],
);

export const FLAVOUR_WORDS = anyOf(
  `flavou?rs?, weights?, preferences?, prefs?, w ?\\d+, vanilla, chocolate, strawberry`,
);

const TIME = `years?, yr, fy, date, time, period, month, quarter, week, jahr, stichtag, monat, zeit, annee, periode, mois,
  an+o, periodo, fecha, mes, jaar, vuosi, rok, yıl, tahun, год, рік, 年[度次份月]?, 西暦, 和暦, [년연]도?, 시점`;

const CODE_WORDS = anyOf(`id, cod, codes?, no$, nr, ^number$, ^num$, ^n$, ^#$, nummer, numero$, fips, iso\\d?, geoid,
  zip, postcode, plz, ags, \\p{L}*schlussel, kennziffer, codigo, codice, codgeo, insee, istat, ibge, m49, nuts\\d?, kod,
  koodi, код, \\p{L}*(?:コード|番号|代码|代碼|编号|코드|번호), rank, ^index$, ^idx$, ^row$, ^serial$, ^sex$, ^gender$,
  (?:row|line|serial|country|area|region|district|ward) (?:number|num|numeric)$, sum ?lev, ^(?:unit|flat|apartment|room|plot|lot)$`);

const BREAKDOWN_WORDS =
  anyOf(`${TIME}, sex, gender, age, units?, measure, indicator, variable, series, scenario, variant,
  geschlecht, alter, einheit, merkmal, sexe, unite, indicateur, sexo, edad, unidad, indicador, 性別, 性别, 성별, 항목`);

/** True for a heading such as `Year` or `Sex`, by which a long table gives each place several rows. */
export const saysBreakdown = (column: TableColumn): boolean => says(column, BREAKDOWN_WORDS);

/** True for a column that labels the rows and measures nothing. Under another heading, `no.` is a unit. */
export function isCodeColumn({ parts }: TableColumn): boolean {
  const words = parts.map(wordsOf).filter((part, at) => at === 0 || part !== "no");
  return CODE_WORDS.test(words.join(" ")) || isTimeHeading(words.join(" "));
}

const RATE_WORDS = anyOf(`\\S*%\\S*, pct, prct, percent\\p{L}*, rate, ratio, per, mean, average, avg, median,
  index, density, score, je, pro, \\p{L}*quote, \\p{L}*dichte, anteil, taux, par, moyenn?e?, densite, tasa, por, media`);

export const isRate = ({ heading }: TableColumn): boolean => RATE_WORDS.test(wordsOf(heading));

const POPULATION_WORDS =
  anyOf(`pop(?:ulation|estimate)?\\d*, inhabitants, residents, ^(?:total )?(?:people|persons)$, einwohner(?:zahl)?,
  bevolkerung, habitante?s, poblacion, populacao, popolazione, abitanti, inwoners, bevolking, befolkning, folkmangd, ludnosc,
  население, [総总總]?人口[数數]?, 총?인구수?`);
const CHANGE_WORDS = anyOf("growth, change, share, increase");

/** True for a heading that counts the people of each row. */
export function isPopulation(column: TableColumn): boolean {
  return says(column, POPULATION_WORDS) && !isRate(column) && !says(column, CHANGE_WORDS);
}

const TIME_WORDS = anyOf(TIME);
const CORNER_WORDS = anyOf(`years?, time, period, date, units?, labels, code, id, jahr, einheit, annee, unite`);

/** True for a heading that is nothing but a word such as `Year`. */
export function isTimeHeading(text: string): boolean {
  return wordsOf(text)
    .split(" ")
    .every((word) => TIME_WORDS.test(word));
}

/** True for a text that says what the players are, such as `Name` or `Region`. */
export function namesPlayers(text: string): boolean {
  return [NAME_WORDS, ENTITY_WORDS].some((list) => list.test(wordsOf(text)));
}

/** True for a label such as `Region` or `Unit`, which starts a header row and is no player's name. */
export function isCornerLabel(text: string): boolean {
  const words = wordsOf(text).split(" ");
  return words.every((word) => [NAME_WORDS, ENTITY_WORDS, CORNER_WORDS].some((list) => list.test(word)));
}
