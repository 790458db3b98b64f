// A page that scrolls through 200,000 flights in SQLite. Start it with `npm run table`.
// Its model is in page/flights.ts. PORT chooses the port, which is otherwise any free one.
import { openDatabase, readFlights } from './database.js';
import { startServer } from './server.js';

const database = await openDatabase(readFlights());
const { base } = await startServer(database, Number(process.env.PORT ?? 0));
console.log(`The flights are at ${base}/`);
