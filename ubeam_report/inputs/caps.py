"""The stated limits on what is read. Each is far above real use."""

MEGABYTE = 2**20

YAML_BYTES = 4 * MEGABYTE  # room for an embedded logo and stylesheet
YAML_DEPTH = 20
YAML_VALUES = 20_000  # with every alias expanded
YAML_ALIASES = 200
TABLE_BYTES = 20 * MEGABYTE
TABLE_ROWS = 20_000
TABLE_COLUMNS = 200
WORKBOOK_UNPACKED_BYTES = 50 * MEGABYTE
WORKBOOK_TAGS = 2_000_000  # of XML, in all its parts: about 500,000 filled cells
WORKBOOK_CELLS = 400_000  # of the sheets that are read
WORKBOOK_ROWS = 1_200_000  # with the empty ones; one of Excel's sheets has 1,048,576
BC3_RECORDS = 300_000
BC3_DEPTH = 50
BC3_BREAKDOWN_LINES = 1_000  # of an item whose price is read
LOGO_BYTES = MEGABYTE
LOGO_PIXELS = 25_000_000
TEXT_FILE_BYTES = 200_000
TEXT_CHARACTERS = 2_000
POPULATION = 5_000
GENERATIONS = 5_000
STUDY_RUNS = 200
FAULTS_SHOWN = 40
FAULTS_GATHERED = 200
