import { createApp } from 'vue';
import FlightTable from './FlightTable.vue';

createApp(FlightTable).mount('main');
