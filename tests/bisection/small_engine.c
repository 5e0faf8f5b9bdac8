/* A regex engine for a history to be planted in: literals and the dot, with * + ? ^ $ and REG_ICASE.
 * Linked with examples/adapter.c, it stands in for the C library's. */
#include <ctype.h>
#include <regex.h>

static const char *pattern, *first, *last;
static int is_caseless;

static int fits(char atom, const char *at) {
    if (at == last) return 0;
    return atom == '.' || atom == *at || (is_caseless && tolower(atom) == tolower(*at));
}

static const char *end_of_match(const char *rest, const char *at) {
    if (!*rest) return at;
    if (*rest == '^') return at == first ? end_of_match(rest + 1, at) : 0;
    if (*rest == '$') return at == last ? end_of_match(rest + 1, at) : 0;
    char sign = rest[1];
    int is_repeat = sign == '*' || sign == '+' || sign == '?';
    long least = !is_repeat || sign == '+', most = !is_repeat || sign == '?' ? 1 : last - at, taken = 0;
    while (taken < most && fits(*rest, at + taken)) taken++;
    for (const char *end; taken >= least; taken--)
        if ((end = end_of_match(rest + 1 + is_repeat, at + taken))) return end;
    return 0;
}

int regcomp(regex_t *regex, const char *text, int flags) {
    pattern = text, is_caseless = flags & REG_ICASE, regex->re_nsub = 0;
    return 0;
}

int regexec(const regex_t *regex, const char *text, size_t count, regmatch_t spans[], int flags) {
    first = text, last = text + spans[0].rm_eo;
    for (const char *at = text + spans[0].rm_so, *end; at <= last; at++)
        if ((end = end_of_match(pattern, at))) return spans[0] = (regmatch_t){at - text, end - text}, 0;
    return REG_NOMATCH;
}

void regfree(regex_t *regex) {}
