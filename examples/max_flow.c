/* A solver in C for `certify fuzz`: the most edge-disjoint paths from source to target.
 *
 *     cc -o max_flow max_flow.c
 *     certify fuzz --command ./max_flow
 *
 * It reads one instance a line and writes one reply a line. Compiled with -DGREEDY it never
 * reroutes a path, and the fuzzer proves it wrong.
 */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST 256 /* vertices */

static int spare[MOST][MOST]; /* how many more paths may step from one vertex to another */
static char seen[MOST];

/* The text of a key's value, or NULL. This much JSON is enough for the fuzzer's instances. */
static char *value_of(char *line, const char *key) {
    char quoted[32];
    snprintf(quoted, sizeof quoted, "\"%s\": ", key);
    char *found = strstr(line, quoted);
    return found ? found + strlen(quoted) : NULL;
}

static int is(char *line, const char *key, const char *value) {
    char *found = value_of(line, key);
    return found && strncmp(found, value, strlen(value)) == 0;
}

static int is_supported(char *line) {
    return is(line, "problem", "\"menger\"") && !is(line, "disjoint", "\"vertex\"") &&
           !is(line, "source", "[") && !is(line, "target", "[") && !is(line, "shortest", "true") &&
           !value_of(line, "capacities") && !value_of(line, "k") &&
           atoi(value_of(line, "n")) <= MOST;
}

static void read_edges(char *line) {
    int directed = is(line, "directed", "true"), u, v, length;
    memset(spare, 0, sizeof spare);
    char *next = value_of(line, "edges") + 1;
    while (sscanf(next, " [%d ,%d ]%n", &u, &v, &length) == 2) {
        spare[u][v]++;
        spare[v][u] += !directed;
        next += length;
        next += *next == ',';
    }
}

/* Search depth first for a path from u to the target, and use it up. */
static int augment(int n, int u, int target) {
    if (u == target) return 1;
    seen[u] = 1;
    for (int v = 0; v < n; v++) {
        if (spare[u][v] > 0 && !seen[v] && augment(n, v, target)) {
            spare[u][v]--;
#ifndef GREEDY
            spare[v][u]++; /* a later path may undo this step */
#endif
            return 1;
        }
    }
    return 0;
}

static int most_paths(char *line) {
    int n = atoi(value_of(line, "n"));
    int source = atoi(value_of(line, "source")), target = atoi(value_of(line, "target"));
    read_edges(line);
    for (int paths = 0;; paths++) {
        memset(seen, 0, sizeof seen);
        if (!augment(n, source, target)) return paths;
    }
}

int main(void) {
    char *line = NULL;
    size_t size = 0;
    while (getline(&line, &size, stdin) > 0) {
        if (is_supported(line))
            printf("{\"value\": %d}\n", most_paths(line));
        else
            puts("null");
        fflush(stdout); /* the fuzzer waits for this reply before it sends the next instance */
    }
    free(line);
    return 0;
}
