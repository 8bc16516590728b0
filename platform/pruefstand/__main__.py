from pruefstand.cli import main

main()
