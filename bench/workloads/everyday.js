// Queries on flight records, as applications write them. `plain` uses no library, and a library takes
// part where it has functions for the job. Each contender has callbacks of its own, because V8 keeps
// what it learns with the function.
import { byValue, Collection, descending, Eduction, Enumerable } from 'eduction';
import * as toolkit from 'es-toolkit';
import _ from 'lodash';
import * as remeda from 'remeda';

function compareText(left, right) {
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

/** `Map.groupBy`, which Node 20 lacks. */
function mapGroupBy(items, by) {
  const map = new Map();
  for (const item of items) {
    const key = by(item);
    const members = map.get(key);
    if (members === undefined) map.set(key, [item]);
    else members.push(item);
  }
  return map;
}

/** What the queries read, for one run of flights. `next` is as long, and shares half of them. */
export function inputOf(rows, next) {
  const airports = Array.from(
    mapGroupBy(rows, (row) => row.origin),
    ([code, departures]) => ({ code, size: departures.length }),
  );
  return {
    rows,
    next,
    airports,
    reversed: rows.toReversed(),
    triples: _.chunk(rows, 3),
    days: _.chunk(rows, 5).map((flights, day) => ({ day, flights })),
  };
}

/** Short chains on an array. */
export const BASIC = {
  filterMap: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .filter((row) => row.delay > 0)
        .map((row) => row.origin)
        .toArray(),
    plain: ({ rows }) => rows.filter((row) => row.delay > 0).map((row) => row.origin),
    lodash: ({ rows }) =>
      _.map(
        _.filter(rows, (row) => row.delay > 0),
        (row) => row.origin,
      ),
    remeda: ({ rows }) =>
      remeda.pipe(
        rows,
        remeda.filter((row) => row.delay > 0),
        remeda.map((row) => row.origin),
      ),
  },
  sumBy: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .filter((row) => row.distance > 500)
        .sum((row) => row.delay),
    plain: ({ rows }) =>
      rows.filter((row) => row.distance > 500).reduce((total, row) => total + row.delay, 0),
    lodash: ({ rows }) =>
      _.sumBy(
        _.filter(rows, (row) => row.distance > 500),
        (row) => row.delay,
      ),
    toolkit: ({ rows }) =>
      toolkit.sumBy(
        rows.filter((row) => row.distance > 500),
        (row) => row.delay,
      ),
  },
  maxBy: {
    eduction: ({ rows }) => Eduction.from(rows).maxBy((row) => row.delay),
    plain: ({ rows }) => rows.reduce((worst, row) => (row.delay > worst.delay ? row : worst)),
    lodash: ({ rows }) => _.maxBy(rows, (row) => row.delay),
    toolkit: ({ rows }) => toolkit.maxBy(rows, (row) => row.delay),
  },
  sortBy: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .sortBy((row) => row.distance)
        .toArray(),
    plain: ({ rows }) => rows.toSorted((x, y) => x.distance - y.distance),
    lodash: ({ rows }) => _.sortBy(rows, (row) => row.distance),
    remeda: ({ rows }) => remeda.sortBy(rows, (row) => row.distance),
    toolkit: ({ rows }) => toolkit.sortBy(rows, [(row) => row.distance]),
  },
  sortByTwo: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .sortBy((row) => [row.origin, descending(row.delay)])
        .toArray(),
    plain: ({ rows }) =>
      rows.toSorted((x, y) => compareText(x.origin, y.origin) || y.delay - x.delay),
    lodash: ({ rows }) =>
      _.orderBy(rows, [(row) => row.origin, (row) => row.delay], ['asc', 'desc']),
    remeda: ({ rows }) => remeda.sortBy(rows, (row) => row.origin, [(row) => row.delay, 'desc']),
  },
  top3: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .sortBy((row) => row.delay, 'desc')
        .take(3)
        .toArray(),
    plain: ({ rows }) => rows.toSorted((x, y) => y.delay - x.delay).slice(0, 3),
    lodash: ({ rows }) =>
      _.take(
        _.orderBy(rows, (row) => row.delay, 'desc'),
        3,
      ),
  },
  groupBy: {
    eduction: ({ rows }) => Eduction.from(rows).groupBy((row) => row.origin),
    plain: ({ rows }) => mapGroupBy(rows, (row) => row.origin),
    lodash: ({ rows }) => _.groupBy(rows, (row) => row.origin),
    remeda: ({ rows }) => remeda.groupBy(rows, (row) => row.origin),
    toolkit: ({ rows }) => toolkit.groupBy(rows, (row) => row.origin),
  },
  countBy: {
    eduction: ({ rows }) => Eduction.from(rows).countBy((row) => row.destination),
    lodash: ({ rows }) => _.countBy(rows, (row) => row.destination),
    remeda: ({ rows }) => remeda.countBy(rows, (row) => row.destination),
    toolkit: ({ rows }) => toolkit.countBy(rows, (row) => row.destination),
  },
  report: {
    eduction: ({ rows }) =>
      Eduction.from(rows).groupBy(
        (row) => row.origin,
        (group) => ({ flights: group.count(), delay: group.sum((row) => row.delay) }),
      ),
    lodash: ({ rows }) =>
      _.mapValues(
        _.groupBy(rows, (row) => row.origin),
        (group) => ({ flights: group.length, delay: _.sumBy(group, (row) => row.delay) }),
      ),
    remeda: ({ rows }) =>
      remeda.mapValues(
        remeda.groupBy(rows, (row) => row.origin),
        (group) => ({ flights: group.length, delay: remeda.sumBy(group, (row) => row.delay) }),
      ),
    toolkit: ({ rows }) =>
      toolkit.mapValues(
        toolkit.groupBy(rows, (row) => row.origin),
        (group) => ({ flights: group.length, delay: toolkit.sumBy(group, (row) => row.delay) }),
      ),
  },
  distinctBy: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .distinct((row) => row.origin)
        .toArray(),
    lodash: ({ rows }) => _.uniqBy(rows, (row) => row.origin),
    remeda: ({ rows }) => remeda.uniqueBy(rows, (row) => row.origin),
    toolkit: ({ rows }) => toolkit.uniqBy(rows, (row) => row.origin),
  },
  toMap: {
    eduction: ({ rows }) => Eduction.from(rows).toMap((row) => row.date),
    plain: ({ rows }) => new Map(rows.map((row) => [row.date, row])),
    lodash: ({ rows }) => _.keyBy(rows, (row) => row.date),
    toolkit: ({ rows }) => toolkit.keyBy(rows, (row) => row.date),
  },
  partition: {
    eduction: ({ rows }) => Eduction.from(rows).partition((row) => row.delay > 15),
    lodash: ({ rows }) => _.partition(rows, (row) => row.delay > 15),
    remeda: ({ rows }) => remeda.partition(rows, (row) => row.delay > 15),
    toolkit: ({ rows }) => toolkit.partition(rows, (row) => row.delay > 15),
  },
  join: {
    eduction: ({ rows, airports }) =>
      Eduction.from(rows)
        .innerJoin(
          airports,
          (row) => row.origin,
          (airport) => airport.code,
        )
        .map(([row, airport]) => airport.size + row.delay)
        .toArray(),
    plain({ rows, airports }) {
      const index = mapGroupBy(airports, (airport) => airport.code);
      return rows.flatMap((row) =>
        (index.get(row.origin) ?? []).map((airport) => airport.size + row.delay),
      );
    },
    lodash({ rows, airports }) {
      const index = _.groupBy(airports, (airport) => airport.code);
      return _.flatMap(rows, (row) =>
        _.map(index[row.origin], (airport) => airport.size + row.delay),
      );
    },
  },
  zip: {
    eduction: ({ rows, reversed }) =>
      Eduction.from(rows)
        .zip(reversed)
        .map(([x, y]) => x.delay - y.delay)
        .toArray(),
    lodash: ({ rows, reversed }) => _.map(_.zip(rows, reversed), ([x, y]) => x.delay - y.delay),
    remeda: ({ rows, reversed }) =>
      remeda.map(remeda.zip(rows, reversed), ([x, y]) => x.delay - y.delay),
    toolkit: ({ rows, reversed }) => toolkit.zip(rows, reversed).map(([x, y]) => x.delay - y.delay),
  },
  flatten: {
    eduction: ({ triples }) => Eduction.from(triples).flatten().toArray(),
    plain: ({ triples }) => triples.flat(),
    lodash: ({ triples }) => _.flatten(triples),
    toolkit: ({ triples }) => toolkit.flatten(triples),
  },
  chunk: {
    eduction: ({ rows }) => Eduction.from(rows).chunk(4).toArray(),
    lodash: ({ rows }) => _.chunk(rows, 4),
    remeda: ({ rows }) => remeda.chunk(rows, 4),
    toolkit: ({ rows }) => toolkit.chunk(rows, 4),
  },
  newestFirst: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .filter((row) => row.distance > 300)
        .reverse()
        .toArray(),
    plain: ({ rows }) => rows.filter((row) => row.distance > 300).reverse(),
    lodash: ({ rows }) => _.reverse(_.filter(rows, (row) => row.distance > 300)),
  },
  concat: {
    eduction: ({ rows, reversed }) =>
      Eduction.from(rows)
        .concat(reversed)
        .filter((row) => row.delay < 0)
        .count(),
    plain: ({ rows, reversed }) => rows.concat(reversed).filter((row) => row.delay < 0).length,
    lodash: ({ rows, reversed }) =>
      _.filter(_.concat(rows, reversed), (row) => row.delay < 0).length,
  },
  forOf: {
    eduction({ rows }) {
      const distances = Eduction.from(rows)
        .filter((row) => row.delay > 0)
        .map((row) => row.distance);
      let miles = 0;
      for (const distance of distances) miles += distance;
      return miles;
    },
    plain({ rows }) {
      const distances = rows.filter((row) => row.delay > 0).map((row) => row.distance);
      let miles = 0;
      for (const distance of distances) miles += distance;
      return miles;
    },
    lodash({ rows }) {
      const distances = _.map(
        _.filter(rows, (row) => row.delay > 0),
        (row) => row.distance,
      );
      let miles = 0;
      for (const distance of distances) miles += distance;
      return miles;
    },
  },
};

class Schedule extends Enumerable() {
  constructor(flights) {
    super();
    this.flights = flights;
  }
  elements() {
    return this.flights;
  }
  species(flights) {
    return new Schedule(flights);
  }
  late() {
    return this.select((row) => row.delay > 0);
  }
  miles() {
    return this.collect((row) => row.distance).inject(0, (total, distance) => total + distance);
  }
}

class PlainSchedule {
  constructor(flights) {
    this.flights = flights;
  }
  late() {
    return new PlainSchedule(this.flights.filter((row) => row.delay > 0));
  }
  miles() {
    return this.flights.map((row) => row.distance).reduce((total, distance) => total + distance, 0);
  }
}

class Board extends Collection {
  constructor(flights) {
    super();
    this.flights = flights;
  }
  elements() {
    return this.flights;
  }
  longHaulDestinations() {
    return this.filter((row) => row.distance > 1000)
      .map((row) => row.destination)
      .toArray();
  }
}

class PlainBoard {
  constructor(flights) {
    this.flights = flights;
  }
  longHaulDestinations() {
    return this.flights.filter((row) => row.distance > 1000).map((row) => row.destination);
  }
}

/** The second page. A page holds 20 rows, or a fifth of a shorter table. */
function pageOf(rows) {
  const length = Math.min(20, rows.length / 5);
  return { start: length, length };
}

/** Domain classes, keys by value, sets and longer chains. The peers join a compound key into text. */
export const FURTHER = {
  enumerable: {
    eduction: ({ rows }) => new Schedule(rows).late().miles(),
    plain: ({ rows }) => new PlainSchedule(rows).late().miles(),
    lodash: ({ rows }) =>
      _.sum(
        _.map(
          _.filter(rows, (row) => row.delay > 0),
          (row) => row.distance,
        ),
      ),
  },
  collection: {
    eduction: ({ rows }) => new Board(rows).longHaulDestinations(),
    plain: ({ rows }) => new PlainBoard(rows).longHaulDestinations(),
    lodash: ({ rows }) =>
      _.map(
        _.filter(rows, (row) => row.distance > 1000),
        (row) => row.destination,
      ),
  },
  sortedPage: {
    eduction({ rows }) {
      const { start, length } = pageOf(rows);
      return Eduction.from(rows)
        .sortBy((row) => row.distance)
        .drop(start)
        .take(length)
        .toArray();
    },
    plain({ rows }) {
      const { start, length } = pageOf(rows);
      return rows.toSorted((x, y) => x.distance - y.distance).slice(start, start + length);
    },
    lodash({ rows }) {
      const { start, length } = pageOf(rows);
      return _.sortBy(rows, (row) => row.distance).slice(start, start + length);
    },
    remeda({ rows }) {
      const { start, length } = pageOf(rows);
      return remeda.sortBy(rows, (row) => row.distance).slice(start, start + length);
    },
    toolkit({ rows }) {
      const { start, length } = pageOf(rows);
      return toolkit.sortBy(rows, [(row) => row.distance]).slice(start, start + length);
    },
  },
  sortByText: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .sortBy((row) => row.destination)
        .toArray(),
    plain: ({ rows }) => rows.toSorted((x, y) => compareText(x.destination, y.destination)),
    lodash: ({ rows }) => _.sortBy(rows, (row) => row.destination),
    remeda: ({ rows }) => remeda.sortBy(rows, (row) => row.destination),
    toolkit: ({ rows }) => toolkit.sortBy(rows, [(row) => row.destination]),
  },
  comparator: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .sort((x, y) => y.delay - x.delay)
        .toArray(),
    plain: ({ rows }) => rows.toSorted((x, y) => y.delay - x.delay),
    remeda: ({ rows }) => remeda.sort(rows, (x, y) => y.delay - x.delay),
  },
  groupByValue: {
    eduction: ({ rows }) =>
      Eduction.from(rows).groupBy(byValue((row) => [row.origin, row.destination])),
    plain: ({ rows }) => mapGroupBy(rows, (row) => `${row.origin},${row.destination}`),
    lodash: ({ rows }) => _.groupBy(rows, (row) => `${row.origin},${row.destination}`),
    remeda: ({ rows }) => remeda.groupBy(rows, (row) => `${row.origin},${row.destination}`),
    toolkit: ({ rows }) => toolkit.groupBy(rows, (row) => `${row.origin},${row.destination}`),
  },
  countByValue: {
    eduction: ({ rows }) =>
      Eduction.from(rows).countBy(byValue((row) => [row.origin, row.delay > 0])),
    plain({ rows }) {
      const counts = new Map();
      for (const row of rows) {
        const key = `${row.origin},${row.delay > 0}`;
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
      return counts;
    },
    lodash: ({ rows }) => _.countBy(rows, (row) => `${row.origin},${row.delay > 0}`),
    remeda: ({ rows }) => remeda.countBy(rows, (row) => `${row.origin},${row.delay > 0}`),
    toolkit: ({ rows }) => toolkit.countBy(rows, (row) => `${row.origin},${row.delay > 0}`),
  },
  distinctByValue: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .distinct(byValue((row) => ({ from: row.origin, to: row.destination })))
        .toArray(),
    lodash: ({ rows }) => _.uniqBy(rows, (row) => `${row.origin},${row.destination}`),
    remeda: ({ rows }) => remeda.uniqueBy(rows, (row) => `${row.origin},${row.destination}`),
    toolkit: ({ rows }) => toolkit.uniqBy(rows, (row) => `${row.origin},${row.destination}`),
  },
  union: {
    eduction: ({ rows, next }) =>
      Eduction.from(rows)
        .union(next, (row) => row.date)
        .toArray(),
    lodash: ({ rows, next }) => _.unionBy(rows, next, (row) => row.date),
    remeda: ({ rows, next }) => remeda.uniqueBy(rows.concat(next), (row) => row.date),
    toolkit: ({ rows, next }) => toolkit.unionBy(rows, next, (row) => row.date),
  },
  // No row comes twice, so the peers that keep duplicates give the same result.
  intersection: {
    eduction: ({ rows, next }) => Eduction.from(rows).intersection(next).toArray(),
    plain({ rows, next }) {
      const others = new Set(next);
      return rows.filter((row) => others.has(row));
    },
    lodash: ({ rows, next }) => _.intersection(rows, next),
    remeda: ({ rows, next }) => remeda.intersection(rows, next),
    toolkit: ({ rows, next }) => toolkit.intersection(rows, next),
  },
  difference: {
    eduction: ({ rows, next }) => Eduction.from(rows).difference(next).toArray(),
    plain({ rows, next }) {
      const others = new Set(next);
      return rows.filter((row) => !others.has(row));
    },
    lodash: ({ rows, next }) => _.difference(rows, next),
    remeda: ({ rows, next }) => remeda.difference(rows, next),
    toolkit: ({ rows, next }) => toolkit.difference(rows, next),
  },
  spread: {
    eduction: ({ rows }) => [
      ...Eduction.from(rows)
        .filter((row) => row.distance < 1000)
        .map((row) => row.date),
    ],
    plain: ({ rows }) => rows.filter((row) => row.distance < 1000).map((row) => row.date),
    lodash: ({ rows }) =>
      _.map(
        _.filter(rows, (row) => row.distance < 1000),
        (row) => row.date,
      ),
  },
  // An airport comes once, so the peers index each by its code and need no groups.
  leftJoin: {
    eduction: ({ rows, airports }) =>
      Eduction.from(rows)
        .leftJoin(
          airports,
          (row) => row.destination,
          (airport) => airport.code,
        )
        .map(([row, airport]) => ({ date: row.date, size: airport?.size ?? 0 }))
        .toArray(),
    plain({ rows, airports }) {
      const index = new Map(airports.map((airport) => [airport.code, airport]));
      return rows.map((row) => ({ date: row.date, size: index.get(row.destination)?.size ?? 0 }));
    },
    lodash({ rows, airports }) {
      const index = _.keyBy(airports, (airport) => airport.code);
      return _.map(rows, (row) => ({ date: row.date, size: index[row.destination]?.size ?? 0 }));
    },
    toolkit({ rows, airports }) {
      const index = toolkit.keyBy(airports, (airport) => airport.code);
      return rows.map((row) => ({ date: row.date, size: index[row.destination]?.size ?? 0 }));
    },
  },
  toObject: {
    eduction: ({ rows }) =>
      Eduction.from(rows).toObject(
        (row) => row.origin,
        (row) => row.delay,
      ),
    plain: ({ rows }) => Object.fromEntries(rows.map((row) => [row.origin, row.delay])),
    lodash: ({ rows }) =>
      _.mapValues(
        _.keyBy(rows, (row) => row.origin),
        (row) => row.delay,
      ),
    remeda: ({ rows }) =>
      remeda.pullObject(
        rows,
        (row) => row.origin,
        (row) => row.delay,
      ),
    toolkit: ({ rows }) =>
      toolkit.mapValues(
        toolkit.keyBy(rows, (row) => row.origin),
        (row) => row.delay,
      ),
  },
  toSet: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .map((row) => row.destination)
        .toSet(),
    plain: ({ rows }) => new Set(rows.map((row) => row.destination)),
    lodash: ({ rows }) => new Set(_.map(rows, (row) => row.destination)),
  },
  groupMean: {
    eduction: ({ rows }) =>
      Eduction.from(rows).groupBy(
        (row) => row.origin,
        (group) => group.mean((row) => row.delay),
      ),
    lodash: ({ rows }) =>
      _.mapValues(
        _.groupBy(rows, (row) => row.origin),
        (group) => _.meanBy(group, (row) => row.delay),
      ),
    remeda: ({ rows }) =>
      remeda.mapValues(
        remeda.groupBy(rows, (row) => row.origin),
        (group) => remeda.meanBy(group, (row) => row.delay),
      ),
    toolkit: ({ rows }) =>
      toolkit.mapValues(
        toolkit.groupBy(rows, (row) => row.origin),
        (group) => toolkit.meanBy(group, (row) => row.delay),
      ),
  },
  groupMaxBy: {
    eduction: ({ rows }) =>
      Eduction.from(rows).groupBy(
        (row) => row.origin,
        (group) => group.maxBy((row) => row.distance),
      ),
    lodash: ({ rows }) =>
      _.mapValues(
        _.groupBy(rows, (row) => row.origin),
        (group) => _.maxBy(group, (row) => row.distance),
      ),
    remeda: ({ rows }) =>
      remeda.mapValues(
        remeda.groupBy(rows, (row) => row.origin),
        (group) => remeda.firstBy(group, [(row) => row.distance, 'desc']),
      ),
    toolkit: ({ rows }) =>
      toolkit.mapValues(
        toolkit.groupBy(rows, (row) => row.origin),
        (group) => toolkit.maxBy(group, (row) => row.distance),
      ),
  },
  ranking: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .groupedBy(
          (row) => row.origin,
          (group) => group.count(),
        )
        .sortBy(([, count]) => count, 'desc')
        .toArray(),
    plain({ rows }) {
      const counts = new Map();
      for (const row of rows) counts.set(row.origin, (counts.get(row.origin) ?? 0) + 1);
      return [...counts].sort((x, y) => y[1] - x[1]);
    },
    lodash: ({ rows }) =>
      _.orderBy(_.toPairs(_.countBy(rows, (row) => row.origin)), ([, count]) => count, 'desc'),
    remeda: ({ rows }) =>
      remeda.sortBy(remeda.entries(remeda.countBy(rows, (row) => row.origin)), [
        ([, count]) => count,
        'desc',
      ]),
    toolkit: ({ rows }) =>
      Object.entries(toolkit.countBy(rows, (row) => row.origin)).sort((x, y) => y[1] - x[1]),
  },
  // The search ends halfway, so that its length grows with the table.
  find: {
    eduction: ({ rows, next: [wanted] }) =>
      Eduction.from(rows).find((row) => row.date === wanted.date),
    plain: ({ rows, next: [wanted] }) => rows.find((row) => row.date === wanted.date),
    lodash: ({ rows, next: [wanted] }) => _.find(rows, (row) => row.date === wanted.date),
    remeda: ({ rows, next: [wanted] }) => remeda.find(rows, (row) => row.date === wanted.date),
  },
  // A check that every row passes.
  some: {
    eduction: ({ rows }) => Eduction.from(rows).some((row) => row.distance <= 0),
    plain: ({ rows }) => rows.some((row) => row.distance <= 0),
    lodash: ({ rows }) => _.some(rows, (row) => row.distance <= 0),
  },
  flatMap: {
    eduction: ({ days }) =>
      Eduction.from(days)
        .flatMap((day) => day.flights)
        .filter((row) => row.delay > 15)
        .toArray(),
    plain: ({ days }) => days.flatMap((day) => day.flights).filter((row) => row.delay > 15),
    lodash: ({ days }) =>
      _.filter(
        _.flatMap(days, (day) => day.flights),
        (row) => row.delay > 15,
      ),
    remeda: ({ days }) =>
      remeda.pipe(
        days,
        remeda.flatMap((day) => day.flights),
        remeda.filter((row) => row.delay > 15),
      ),
    toolkit: ({ days }) =>
      toolkit.flatMap(days, (day) => day.flights).filter((row) => row.delay > 15),
  },
  joinText: {
    eduction: ({ rows }) =>
      Eduction.from(rows)
        .map((row) => row.origin)
        .join(', '),
    plain: ({ rows }) => rows.map((row) => row.origin).join(', '),
    lodash: ({ rows }) =>
      _.join(
        _.map(rows, (row) => row.origin),
        ', ',
      ),
  },
};
