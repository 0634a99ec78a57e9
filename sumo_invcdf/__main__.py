from sumo_invcdf.cli.main import main

main()
