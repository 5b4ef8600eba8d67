# Writes an LP file that dispatches coal, gas, wind and a store for a week: awk -v day=0 -f week.awk
# Names carry the hour since day 0, so that they keep their meaning as the week moves on.
BEGIN {
    first = 24 * day
    last = first + 167
    print "Minimize\n cost:"
    for (t = first; t <= last; t++)
        printf " + 30 coal_%d + %.2f gas_%d + 0.1 drawn_%d\n", t, 70 + 9 * sin(t / 7), t, t
    print "Subject To"
    for (t = first; t <= last; t++) {
        printf " demand_%d: coal_%d + gas_%d + wind_%d + drawn_%d - stored_%d", t, t, t, t, t, t
        printf " = %.2f\n", 90 + 35 * sin(t / 3.82)
        printf " store_%d: level_%d + drawn_%d - 0.9 stored_%d", t, t, t, t
        print (t > first ? " - level_" (t - 1) : "") " = 0"
        if (t > first)
            printf " ramp_%d: coal_%d - coal_%d <= 6\n", t, t, t - 1
    }
    print "Bounds"
    for (t = first; t <= last; t++)
        printf " coal_%d <= 70\n wind_%d <= %.2f\n level_%d <= 60\n", t, t, 25 + 24 * sin(t / 11), t
    print "End"
}
