import eduction = require('eduction');
import stats = require('eduction/stats');

export const spread: number | undefined = eduction.Eduction.of(1, 2).into(stats.variance());
// @ts-expect-error: a sum needs numbers
eduction.Eduction.of('a').sum();
