from rcbook_tools.cli import main

raise SystemExit(main())
