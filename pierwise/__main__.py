from pierwise.cli import main

main()
