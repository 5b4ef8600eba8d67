/* Both kinds of range, with either side written first, and a row with no name. */
max: 3x + 2y + z - 4w + v;
up: -5 <= x + y <= 10;
down: 12 >= y + z >= -5;
late: w + x >= 4;
late: <= 9;
2 v + 1 <= z + 8;
x <= 3;
2 v >= 1;
