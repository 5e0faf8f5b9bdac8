<?php
// PHP's preg_match and preg_match_all. The delimiter is a byte that the pattern lacks, so no pattern can end early and add modifiers.

const MODIFIERS = [
    'caseless' => 'i', 'multiline' => 'm', 'dotall' => 's', 'extended' => 'x', 'anchored' => 'A',
    'dollar_endonly' => 'D', 'ungreedy' => 'U', 'dupnames' => 'J', 'extra' => 'X', 'ucp' => '',
] + (PHP_VERSION_ID >= 80200 ? ['no_auto_capture' => 'n'] : []);
// Such a pattern is not wrong, only beyond this build.
// What the library was built without, and \C in text mode, which later releases of PHP forbid.
const LEFT_OUT = ['using \\C is disabled in this PCRE2 library', "using \\C is incompatible with the 'u' modifier"];
const OUT_OF_ROOM = '/expression is too large|too complicated|failed to allocate|stack check/';
const LIMITS = [PREG_BACKTRACK_LIMIT_ERROR, PREG_RECURSION_LIMIT_ERROR, PREG_JIT_STACKLIMIT_ERROR];
const UNFIT_SUBJECT = [PREG_BAD_UTF8_ERROR, PREG_BAD_UTF8_OFFSET_ERROR];
const DELIMITERS = "/~#%@!;`\x01\x02\x03\x04\x05\x06\x07\x08\xf8\xf9\xfa\xfb\xfc\xfd\xfe\xff";

function native(string $text, string $mode): string
{
    static $bytes = [];
    for ($byte = 0x80 + count($bytes); $byte <= 0xff; $byte++) {
        $bytes[json_decode(sprintf('"\u%04x"', $byte))] = chr($byte);
    }
    return $mode === 'text' ? $text : strtr($text, $bytes);
}

function from_native(string $bytes, string $mode): string
{
    $character = fn ($byte) => $byte < 0x80 ? chr($byte) : json_decode(sprintf('"\u%04x"', $byte));
    return $mode === 'text' ? $bytes : implode(array_map($character, unpack('C*', $bytes)));
}

// The key MARK holds a verb's name, and no group.
function named(array $groups, string $mode): object
{
    $named = [];
    foreach ($groups as $name => $group) {
        if (is_string($name) && is_array($group) && $group[0] !== null) {
            $named[from_native($name, $mode)] = from_native($group[0], $mode);
        }
    }
    return (object) $named;
}

function obstacle(string $pattern, array $request): ?string
{
    if (strspn(strrev($pattern), '\\') % 2) {
        return 'a final backslash would escape the delimiter';
    }
    if (PHP_VERSION_ID < 80200 && str_contains($pattern, "\0")) {
        return 'before PHP 8.2 a pattern cannot hold NUL';
    }
    if ($request['mode'] === 'bytes' && in_array('ucp', $request['flags'], true)) {
        return 'Unicode properties are always on for text, and never for bytes';
    }
    return strspn(DELIMITERS, $pattern) === strlen(DELIMITERS) ? 'the pattern holds every delimiter' : null;
}

function spans(array $groups): array
{
    $numbered = array_values(array_filter($groups, 'is_int', ARRAY_FILTER_USE_KEY));
    return array_map(fn ($group) => $group[0] === null ? null : [$group[1], $group[1] + strlen($group[0])], $numbered);
}

function search_failure(string $warning): array
{
    $message = $warning ?: preg_last_error_msg();
    if (in_array(preg_last_error(), LIMITS, true)) {
        return ['limit' => $message];
    }
    // The warning is for a match that \K starts after its end, which preg_match cannot hand back.
    if (!in_array(preg_last_error(), UNFIT_SUBJECT, true) && !str_contains($warning, 'subpatterns list')) {
        return ['limit' => $message, 'crash' => true];
    }
    return ['limit' => $message, 'unsupported' => true];
}

function reply(array $request): array
{
    $mode = $request['mode'];
    $pattern = native($request['pattern'], $mode);
    if ($why = obstacle($pattern, $request)) {
        return ['unsupported' => $why];
    }
    $delimiter = DELIMITERS[strspn(DELIMITERS, $pattern)];
    $modifiers = implode(array_map(fn ($flag) => MODIFIERS[$flag], $request['flags'])) . ($mode === 'text' ? 'u' : '');
    $regex = $delimiter . $pattern . $delimiter . $modifiers;
    $operation = $request['operation'] ?? 'search';
    $options = PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL;
    [$results, $extra] = [[], []];
    foreach ($request['subjects'] as ['text' => $text, 'start' => $start]) {
        error_clear_last();
        $found = $operation === 'all'
            ? @preg_match_all($regex, native($text, $mode), $groups, $options | PREG_SET_ORDER, $start)
            : @preg_match($regex, native($text, $mode), $groups, $options, $start);
        if ($operation === 'groups') {
            $extra['named'][] = $found ? named($groups, $mode) : null;
            $extra += $found && $groups ? ['groups' => count(spans($groups)) - 1] : [];
        }
        if ($operation === 'mark') {
            $extra['marks'][] = $found && is_string($groups['MARK'] ?? null) ? from_native($groups['MARK'], $mode) : null;
        }
        $warning = error_get_last()['message'] ?? '';
        // Not with preg_match, which would clear the search's own error.
        foreach (LEFT_OUT as $words) {
            if (str_contains($warning, $words)) {
                return ['unsupported' => $words];
            }
        }
        if (str_contains($warning, 'Compilation failed')) {
            $warning = explode(': ', $warning, 3)[2];
            $is_internal = str_contains($warning, 'internal error');
            if (!$is_internal && !preg_match(OUT_OF_ROOM, $warning)) {
                $has_offset = preg_match('/ at offset (\d+)$/', $warning, $offset);
                return ['error' => $warning, 'error_offset' => $has_offset ? (int) $offset[1] : null];
            }
            $results[] = ['limit' => $warning, 'crash' => $is_internal];
        } elseif ($found === false || $warning) {
            $results[] = search_failure($warning);
        } elseif ($operation === 'all') {
            $results[] = array_map('spans', $groups);
        } else {
            $results[] = $found ? spans($groups) : null;
        }
    }
    return ['results' => $results] + $extra;
}

// PHP cannot say when it falls back from the JIT to the interpreter, so the JIT stays off.
ini_set('pcre.jit', '0');
ini_set('pcre.backtrack_limit', '5000000');
ini_set('pcre.recursion_limit', '1000000');
ini_set('memory_limit', '-1');
ini_set('display_errors', 'stderr');
echo json_encode([
    'protocol' => 1, 'name' => 'php', 'version' => PHP_VERSION, 'dialect' => 'php', 'offsets' => 'utf8',
    'flags' => array_keys(MODIFIERS), 'lineage' => 'pcre', 'operations' => ['search', 'all', 'mark', 'groups'],
]), "\n";
while (($line = fgets(STDIN)) !== false) {
    echo json_encode(reply(json_decode($line, true)), JSON_INVALID_UTF8_SUBSTITUTE) . "\n";
}
