// The time limit of a test. Criterion 2.4.1's own can be lost in a parallel run, and can deadlock.
#pragma once

// Each test starts with three minutes. This gives it `seconds` from now instead.
void limit_test_to(unsigned seconds);
