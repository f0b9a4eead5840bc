package evaluator_test

import (
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/testing/fixture"
)

const workshop = `
CONSTANT
  prefix : STRING := 'WORKSHOP.';
  nameless : item := item('');
  primes : LIST OF INTEGER := [2, 3, 5];
END_CONSTANT;
TYPE size = REAL; END_TYPE;
TYPE width = size; END_TYPE;
TYPE finish = ENUMERATION OF (rough, smooth, polished); END_TYPE;
TYPE quantity = SELECT (width, bolt); END_TYPE;
ENTITY item; name : STRING; END_ENTITY;
ENTITY bolt SUBTYPE OF (item);
  shank : width; surface : OPTIONAL finish;
DERIVE double : REAL := 2 * shank;
INVERSE kits : SET OF kit FOR parts; places : BAG OF kit FOR parts;
END_ENTITY;
ENTITY standard_bolt SUBTYPE OF (bolt); DERIVE SELF\bolt.shank : width := 8.0; END_ENTITY;
ENTITY kit SUBTYPE OF (item); parts : LIST [1:9] OF item; amount : quantity; END_ENTITY;
ENTITY rack; low : INTEGER; pegs : ARRAY [low : low + 2] OF OPTIONAL INTEGER; END_ENTITY;
ENTITY link; next : link; END_ENTITY;
FUNCTION set_of(x : SET OF GENERIC) : SET OF GENERIC; RETURN (x); END_FUNCTION;
FUNCTION bag_of(x : BAG OF GENERIC) : BAG OF GENERIC; RETURN (x); END_FUNCTION;
FUNCTION list_of(x : LIST OF GENERIC) : LIST OF GENERIC; RETURN (x); END_FUNCTION;
FUNCTION up_to(n : INTEGER) : LIST OF INTEGER;
  LOCAL numbers : LIST OF INTEGER := []; END_LOCAL;
  REPEAT i := 1 TO n; numbers := numbers + i; END_REPEAT;
  RETURN (numbers);
END_FUNCTION;
`

const stock = `
#1=BOLT('M6',6.,.SMOOTH.); #2=BOLT('M6',6.,.SMOOTH.); #3=STANDARD_BOLT('M8',*,$);
#4=KIT('spares',(#1,#1,#3),WIDTH(2.5)); #5=RACK(0,(7,$,9));
#6=LINK(#7); #7=LINK(#6); #8=LINK(#8);`

// run calls a function with that body, which starts at its declarations.
func run(t *testing.T, body string) (string, error) {
	t.Helper()
	schema := fixture.Schema(t, "SCHEMA workshop;"+workshop+"FUNCTION probe : GENERIC;\n"+body+"\nEND_FUNCTION; END_SCHEMA;")
	return evaluator.New(fixture.Population(t, schema, stock), nil).Call("probe", 1_000_000)
}

// gives checks lines of the form "expression => value".
func gives(t *testing.T, examples string) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(examples)) {
		expression, want, _ := strings.Cut(strings.TrimSpace(line), " => ")
		if got, err := run(t, "RETURN ("+expression+");"); got != want || err != nil {
			t.Errorf("%s is %s (%v), want %s", expression, got, err, want)
		}
	}
}

func TestArithmetic(t *testing.T) {
	gives(t, `
		1 + 2 * 3 - 4 => 3
		7 / 2 => 3.5
		[7 DIV 2, 7 MOD 2, 7.9 DIV 2] => [3, 1, 3]
		[2 ** 10, 2 ** (-1), -(+3)] => [1024, 0.5, -3]
		[1 / 0, 1 DIV 0, 1 MOD 0, 1 + ?, -?, 1.0E308 * 10] => [?, ?, ?, ?, ?, ?]
		9223372036854775807 + 1 > 0 => TRUE
		9007199254740993 - 9007199254740992 => 1
		'ab' + 'c' => 'abc'
		%10 + %1 => %101
		prefix[2:4] + prefix[1] => 'ORKW'
		[prefix[0], prefix[3:2], prefix[1:99]] => [?, ?, ?]`)
}

func TestThreeValuedLogic(t *testing.T) {
	gives(t, `
		[FALSE AND ?, ? AND FALSE, TRUE AND ?, UNKNOWN AND TRUE, TRUE AND TRUE] => [FALSE, FALSE, UNKNOWN, UNKNOWN, TRUE]
		[TRUE OR ?, ? OR TRUE, FALSE OR ?, FALSE OR FALSE] => [TRUE, TRUE, UNKNOWN, FALSE]
		[TRUE XOR FALSE, TRUE XOR TRUE, TRUE XOR UNKNOWN, ? XOR FALSE] => [TRUE, FALSE, UNKNOWN, UNKNOWN]
		[NOT TRUE, NOT UNKNOWN, NOT ?] => [FALSE, UNKNOWN, UNKNOWN]
		[? = ?, 1 <> ?, ? < 1, ? :=: ?, ? IN [1], 1 IN ?] => [UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN]
		[FALSE < UNKNOWN, UNKNOWN < TRUE, UNKNOWN = UNKNOWN] => [TRUE, TRUE, TRUE]
		[1 IN [?, 1], 2 IN [?, 1], 2 IN [1]] => [TRUE, UNKNOWN, FALSE]
		QUERY(x <* [TRUE, UNKNOWN, FALSE, ?] | x) => [TRUE]
		[QUERY(x <* ? | TRUE), SIZEOF(QUERY(x <* ? | TRUE))] => [?, ?]`)
}

func TestComparison(t *testing.T) {
	gives(t, `
		[1 = 1.0, 1 < 1.5, 2.0 >= 2, 0.0 = -0.0, 0.5 > 0.0, 1.5 <> 1.5] => [TRUE, TRUE, TRUE, TRUE, TRUE, FALSE]
		['a' < 'b', 'a' = 'A', 'ab' > 'a', %01 < %1] => [TRUE, FALSE, TRUE, TRUE]
		[rough < polished, finish.smooth > polished, bolt[1].surface = smooth] => [TRUE, FALSE, TRUE]
		[{1 <= 1 < 2}, {1 < 1 < 2}, {1 < ? < 2}, {? < 3 < 2}] => [TRUE, FALSE, UNKNOWN, UNKNOWN]
		[bolt[1] = bolt[2], bolt[1] :=: bolt[2], bolt[1] :<>: bolt[2], bolt[1] = bolt[3]] => [TRUE, FALSE, TRUE, FALSE]
		[bolt[2] IN kit[1].parts, VALUE_IN(kit[1].parts, bolt[2])] => [FALSE, TRUE]
		[link[1] = link[2], link[1] = link[3]] => [TRUE, TRUE]
		[list_of([1, 2]) = [2, 1], set_of([1, 2]) = [2, 1], bag_of([1, 1, 2]) = [1, 2, 2]] => [FALSE, TRUE, FALSE]
		[set_of([1]) <= set_of([1, 2]), bag_of([1, 1]) <= bag_of([1, 2]), set_of([1, 2]) >= [2]] => [TRUE, FALSE, TRUE]
		['A1' LIKE '@#', 'a1' LIKE '^#', 'bolt' LIKE 'b*', 'bolt' LIKE 'b?t', 'x' LIKE '!#'] => [TRUE, FALSE, TRUE, FALSE, TRUE]
		['a.c' LIKE 'a.c', 'abc' LIKE 'a.c', '#' LIKE '\#', 'hex bolt' LIKE '$ bolt', ? LIKE '*'] => [TRUE, FALSE, TRUE, TRUE, UNKNOWN]`)
}

func TestAggregates(t *testing.T) {
	gives(t, `
		[0 : 3, 1] => [0, 0, 0, 1]
		[primes[1], primes[3], primes[0], primes[4], primes[?]] => [2, 5, ?, ?, ?]
		[primes + 7, 1 + primes, primes] => [[2, 3, 5, 7], [1, 2, 3, 5], [2, 3, 5]]
		set_of([1, 2, 1]) + [2, 3] + 1 => [1, 2, 3]
		bag_of([1, 2]) + [2] + 1 => [1, 2, 2, 1]
		[bag_of([1, 1, 2]) - 1, set_of([1, 2, 3]) - [1, 3]] => [[1, 2], [2]]
		[bag_of([1, 1, 2]) * bag_of([1, 1, 1]), bag_of([1, 1]) * set_of([1])] => [[1, 1], [1]]
		list_of([[1], [2]]) + [3] => [[1], [2], [3]]
		[primes + ?, ? * primes] => [?, ?]
		set_of(up_to(100) + up_to(100)) - up_to(98) => [99, 100]
		bag_of(up_to(100) + up_to(2)) - up_to(100) => [1, 2]
		[50.0 IN up_to(100), 101 IN up_to(100)] => [TRUE, FALSE]
		[rack[1].pegs[0], rack[1].pegs[1], rack[1].pegs[2], rack[1].pegs[3]] => [7, ?, 9, ?]
		[LOINDEX(rack[1].pegs), HIINDEX(rack[1].pegs), SIZEOF(rack[1].pegs), HIBOUND(rack[1].pegs)] => [0, 2, 3, 2]
		[LOINDEX(kit[1].parts), HIINDEX(kit[1].parts), LOBOUND(kit[1].parts), HIBOUND(kit[1].parts)] => [1, 3, 1, 9]
		QUERY(x <* primes | SIZEOF(QUERY(y <* primes | y < x)) > 0) => [3, 5]`)
}

func TestEntities(t *testing.T) {
	gives(t, `
		item => [#1, #2, #3, #4]
		[bolt[1].name, bolt[1]\item.name, bolt[1].double, bolt[3].surface] => ['M6', 'M6', 12, ?]
		[bolt[3].shank, bolt[3]\bolt.shank, bolt[3].double] => [8, 8, 16]
		[item[1].shank, item[4].shank, item[4]\bolt.name] => [6, ?, ?]
		[bolt[1].kits, bolt[1].places, bolt[2].kits] => [[#4], [#4, #4], []]
		nameless || bolt(3.0, rough) => bolt('', 3, .ROUGH.)
		item('M6') || bolt(6.0, smooth) = bolt[1] => TRUE
		item('M6') || bolt(6.0, rough) = bolt[1] => FALSE
		item('M6') = bolt[1] => FALSE
		nameless || ? => ?`)
}

func TestBuiltInFunctions(t *testing.T) {
	gives(t, `
		[ABS(-2), ABS(2.5), SQRT(9), SQRT(-1), ABS(?)] => [2, 2.5, 3, ?, ?]
		[SIN(PI / 2), COS(0), TAN(0), ASIN(0), ACOS(1), ACOS(2)] => [1, 1, 0, 0, 0, ?]
		[ATAN(1, 1) / PI, ATAN(-1, 0) / PI, ATAN(0, 0)] => [0.25, -0.5, ?]
		[EXP(0), LOG(CONST_E), LOG2(8), LOG10(100), LOG(0)] => [1, 1, 3, 2, ?]
		[LENGTH('abc'), LENGTH("000000E9"), BLENGTH(%0101), LENGTH(?)] => [3, 1, 4, ?]
		[ODD(3), ODD(-3), ODD(0), ODD(?)] => [TRUE, TRUE, FALSE, UNKNOWN]
		[EXISTS(?), EXISTS(UNKNOWN), NVL(?, 1), NVL(2, 1)] => [FALSE, TRUE, 1, 2]
		[VALUE('20'), VALUE('-1.5E1'), VALUE('x'), VALUE('')] => [20, -15, ?, ?]
		[VALUE_UNIQUE([1, 2]), VALUE_UNIQUE([1, 1.0]), VALUE_UNIQUE([1, ?]), VALUE_UNIQUE(bolt)] => [TRUE, FALSE, UNKNOWN, FALSE]
		[FORMAT(10, '+7I'), FORMAT(10, '+07I'), FORMAT(1.256, '6.2F'), FORMAT(10, '10.3E')] => ['    +10', '+000010', '  1.26', ' 1.000E+01']
		[FORMAT(1234.5, '#,###.##'), FORMAT(-7, '(##)'), FORMAT(?, '7I')] => ['1,234.50', '( 7)', ?]`)
}

func TestTypeOf(t *testing.T) {
	gives(t, `
		TYPEOF(bolt[1]) => ['WORKSHOP.ITEM', 'WORKSHOP.BOLT', 'WORKSHOP.QUANTITY']
		TYPEOF(kit[1].amount) => ['WORKSHOP.WIDTH', 'WORKSHOP.SIZE', 'REAL', 'NUMBER', 'WORKSHOP.QUANTITY']
		[TYPEOF(1), TYPEOF(TRUE), TYPEOF(UNKNOWN), TYPEOF(?)] => [['INTEGER', 'REAL', 'NUMBER'], ['LOGICAL', 'BOOLEAN'], ['LOGICAL'], []]
		[prefix + 'BOLT' IN TYPEOF(bolt[3]), 'STALE.BOLT' IN TYPEOF(bolt[3]), 'WORKSHOP.NUT' IN TYPEOF(bolt[3])] => [TRUE, TRUE, FALSE]
		['WORKSHOP.SIZE' IN TYPEOF(bolt[1].shank), 'STRING' IN TYPEOF(bolt[1].shank), 'REAL' IN TYPEOF(?)] => [TRUE, FALSE, FALSE]
		SIZEOF(TYPEOF(bolt[1])) => 2
		SIZEOF(['WORKSHOP.KIT', 'WORKSHOP.BOLT', 'WORKSHOP.ITEM'] * TYPEOF(bolt[1])) => 2
		SIZEOF(['WORKSHOP.KIT', 'WORKSHOP.RACK', 'WORKSHOP.ITEM'] * (TYPEOF(bolt[1]) + TYPEOF(kit[1]))) => 2
		[TYPEOF(bolt[1]) * TYPEOF(kit[1]), TYPEOF(kit[1]) - TYPEOF(bolt[1])] => [['WORKSHOP.ITEM'], ['WORKSHOP.KIT']]
		[TYPEOF(bolt[1]) = TYPEOF(bolt[2]), TYPEOF(bolt[1]) <= TYPEOF(bolt[3]), TYPEOF(bolt[3]) <= TYPEOF(bolt[1])] => [TRUE, TRUE, FALSE]`)
}

func TestUsedIn(t *testing.T) {
	gives(t, `
		[USEDIN(bolt[3], prefix + 'KIT.PARTS'), USEDIN(bolt[3], ''), USEDIN(bolt[2], '')] => [[#4], [#4], []]
		[USEDIN(bolt[3], 'WORKSHOP.KIT.AMOUNT'), USEDIN(bolt[3], 'WORKSHOP.NUT.PARTS'), USEDIN(nameless, '')] => [[], [], []]
		[USEDIN(?, ''), USEDIN(bolt[1], ?)] => [?, ?]
		[ROLESOF(bolt[1]), ROLESOF(bolt[2])] => [['WORKSHOP.KIT.PARTS'], []]`)
}
