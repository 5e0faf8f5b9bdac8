/* A regexam adapter for the C library's regcomp. To adapt another engine, change answer().
 *
 *   cc -o adapter adapter.c && regexam engines --smoke cmd:./adapter
 */
#define _GNU_SOURCE
#include <locale.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <uchar.h>

#ifndef REG_STARTEND /* It is not in POSIX, and musl lacks it. */
#define REG_STARTEND 0
#endif

typedef struct { char *bytes; size_t length; long start; } Text;
typedef struct { Text pattern, *subjects; size_t count; int cflags, eflags, unsupported; } Request;

/* AddressSanitizer's wrapper of regexec looks for a final NUL, even with REG_STARTEND. */
const char *__asan_default_suppressions(void) { return "interceptor_name:regexec"; }

/* The engine gets each subject in a block of its own size, so that a sanitizer sees a read past either end. */
static char *exact_copy(const char *bytes, size_t size) {
    return size ? memcpy(malloc(size), bytes, size) : (char *)calloc(8, 1) + 8; /* malloc(0) has a byte */
}

static void free_copy(char *copy, size_t size) { free(size ? copy : copy - 8); }

/* Decodes, in place, the JSON string whose opening quote is at *at, and moves *at past it. */
static Text read_string(char **at) {
    char *begin = *at, *in = begin + 1, *out = begin, *named, digits[5] = "";
    mbstate_t surrogates = {0};
    for (; *in != '"'; in++) {
        if (*in != '\\') *out++ = *in;
        else if ((named = strchr("b\bf\fn\nr\rt\t", *++in))) *out++ = named[1];
        else if (*in != 'u') *out++ = *in;
        else out += c16rtomb(out, strtol(memcpy(digits, in + 1, 4), NULL, 16), &surrogates), in += 4;
    }
    *out = '\0';
    *at = in + 1;
    return (Text){begin, out - begin, 0};
}

/* regexam sends well-formed JSON, so it is enough to note each value under the key before it. */
static Request read_request(char *at) {
    Request r = {.cflags = REG_EXTENDED, .subjects = calloc(strlen(at) / 10 + 1, sizeof(Text))};
    const char *key = "";
    while (*at) {
        if (*at == '"') {
            Text text = read_string(&at);
            at += strspn(at, " ");
            if (*at == ':' && !strcmp(key = text.bytes, "start")) r.subjects[r.count].start = atol(at + 1);
            else if (*at == ':') continue;
            else if (!strcmp(key, "pattern")) r.pattern = text;
            else if (!strcmp(key, "text")) text.start = r.subjects[r.count].start, r.subjects[r.count] = text;
            else if (!strcmp(key, "mode")) r.unsupported |= strcmp(text.bytes, "text") != 0;
            else if (strcmp(key, "flags")) continue;
            else if (!strcmp(text.bytes, "caseless")) r.cflags |= REG_ICASE;
            else if (!strcmp(text.bytes, "multiline")) r.cflags |= REG_NEWLINE;
            else if (!strcmp(text.bytes, "notbol")) r.eflags |= REG_NOTBOL;
            else if (!strcmp(text.bytes, "noteol")) r.eflags |= REG_NOTEOL;
            else r.unsupported = 1;
        } else if (*at++ == '}' && r.subjects[r.count].bytes) r.count++;
    }
    return r;
}

static void answer(Request r) {
    regex_t regex;
    int status;
    char *pattern = strdup(r.pattern.bytes);
    if (r.unsupported || strlen(r.pattern.bytes) != r.pattern.length) {
        puts("{\"unsupported\": \"a flag, bytes mode, or NUL in the pattern\"}");
    } else if ((status = regcomp(&regex, pattern, r.cflags))) {
        printf("{\"error\": \"regcomp error %d\"}\n", status);
    } else {
        regmatch_t *spans = calloc(regex.re_nsub + 1, sizeof *spans);
        printf("{\"results\": [");
        for (size_t i = 0; i < r.count; i++) {
            if (!REG_STARTEND && (r.subjects[i].start || strlen(r.subjects[i].bytes) != r.subjects[i].length)) {
                printf("%s{\"limit\": \"a start offset, or NUL in the subject\", \"unsupported\": true}", i ? ", " : "");
                continue;
            }
            spans[0] = (regmatch_t){r.subjects[i].start, r.subjects[i].length};
            size_t size = r.subjects[i].length + !REG_STARTEND;
            char *subject = exact_copy(r.subjects[i].bytes, size);
            status = regexec(&regex, subject, regex.re_nsub + 1, spans, r.eflags | REG_STARTEND);
            free_copy(subject, size);
            if (status && status != REG_NOMATCH && status != REG_ESPACE) abort(); /* an internal error is a crash */
            printf("%s%s", i ? ", " : "", !status ? "[" : status == REG_NOMATCH ? "null" : "{\"limit\": \"regexec\"}");
            for (size_t group = 0; !status && group <= regex.re_nsub; group++) {
                if (spans[group].rm_so < 0) printf("null");
                else printf("[%ld, %ld]", (long)spans[group].rm_so, (long)spans[group].rm_eo);
                putchar(group < regex.re_nsub ? ',' : ']');
            }
        }
        puts("]}");
        free(spans);
        regfree(&regex);
    }
    free(pattern);
    free(r.subjects);
}

int main(void) {
    char *line = NULL;
    size_t size = 0;
    if (!setlocale(LC_CTYPE, "C.UTF-8")) return fputs("the locale C.UTF-8 is missing\n", stderr), 1;
    setvbuf(stdout, NULL, _IOLBF, 0); /* each reply goes out at once */
    puts("{\"protocol\": 1, \"name\": \"regcomp\", \"version\": \"1\", \"dialect\": \"posix-ere\", \"offsets\": \"utf8\","
         " \"modes\": [\"text\"], \"flags\": [\"caseless\", \"multiline\", \"notbol\", \"noteol\"]}");
    while (getline(&line, &size, stdin) > 0) answer(read_request(line));
    free(line);
}
