/* Mutant n is live when mutant_chosen is n. Live or not, it sets mutant_met[n] wherever it might make a difference. */

extern int mutant_chosen;
extern unsigned char mutant_met[];

#define MUTANT_IS_LIVE(n) (mutant_met[n] = 1, mutant_chosen == (n))

#define MUTANT_BIT(n, bit) ({ (bit) ^ MUTANT_IS_LIVE(n); })

/* "+ 0" makes a value of a bit field, which __auto_type refuses. */
#define MUTANT_COMPARISON(n, before, after, left, right) ({ \
  __auto_type left_##n = (left) + 0; \
  __auto_type right_##n = (right) + 0; \
  left_##n == right_##n && MUTANT_IS_LIVE(n) ? left_##n after right_##n : left_##n before right_##n; })

/* `decisive` is the truth of the left operand that settles the answer: 1 for || and 0 for &&.
   `acts` says that running the right operand may itself change something. */
#define MUTANT_CONNECTIVE(n, decisive, acts, left, right) ({ \
  int left_##n = !!(left), decisive_##n = (decisive) ^ (mutant_chosen == (n)); \
  int value_##n = left_##n == decisive_##n ? left_##n : !!(right); \
  if ((acts) || left_##n == (decisive) || value_##n != left_##n) mutant_met[n] = 1; \
  value_##n; })
