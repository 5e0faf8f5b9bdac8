from regexam.cli import main

main()
