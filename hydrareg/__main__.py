import sys

from hydrareg.cli import main

sys.exit(main())
