from fitxa.cli import main

main()
