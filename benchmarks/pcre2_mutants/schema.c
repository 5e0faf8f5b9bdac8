/* Chooses the live mutant, from the environment, when the library is loaded. */

#include <stdlib.h>

int mutant_chosen = -1;
unsigned char mutant_met[MUTANT_COUNT];

__attribute__((constructor)) static void choose_mutant(void) {
  const char *number = getenv("REGEXAM_MUTANT");
  if (number) mutant_chosen = atoi(number);
}
