# Format 1, as a campaign of that release wrote it, with a reason added. Never edit this file.
format: 1
engines:
  mine:
    findings:
      '6959b4fff6':
        question: '/\''/ on /''/'
        actual: no-match
        reason: An escaped quote never matches.
