import { assertOutcomes } from "../../../support/go.js";

Deno.test("arithmetic stays in integers until it meets a float", () =>
  assertOutcomes({
    "slice (div 7 2) (div -7 2) (div 7.0 2) (div (mul 2 1.5) 2) (add 1 2 3) (sub 1 0.5) (mod -7 2) (modBool 4 2)":
      "[3 -3 3.5 1.5 6 0.5 -1 true]",
    'slice (add "a" "b") (div (math.Ceil 2.1) 2) (math.Round -2.5) (pow 10 6) (math.Max 1 (slice 5 2)) (math.Sum slice)':
      "[ab 1.5 -3 1e+06 5 0]",
    "slice math.MaxInt64 (math.Sqrt -1) (math.Log 0) (mul 1000000 1000000)":
      "[9223372036854775807 NaN -Inf 1000000000000]",
    'add "1" 2': '1: add: "1" is not a number',
    "mod 1 0": "1: mod: cannot divide by 0",
  }));

Deno.test("casts", () =>
  assertOutcomes({
    'slice (int "12") (int "010") (int "0x10") (int "3.0") (int -3.9) (int true) (int nil) (int (safeHTML "4"))':
      "[12 8 16 3 -3 1 0 4]",
    'slice (float "1.50") (div (float 1) 2) (string 1e6) (string 1.5e-7) (string nil) (string true)':
      "[1.5 0.5 1000000 0.00000015  true]",
    'float "1px"': '1: float: "1px" is not a number',
    "string (seq 2)": "1: string: a value of type []interface {} is not text",
    'slice (reflect.IsMap dict) (reflect.IsSlice dict) (reflect.IsSlice slice) (reflect.IsMap "")':
      "[true false true false]",
  }));

Deno.test("numbers are written as the language does", () => {
  assertOutcomes({
    'slice (lang.FormatNumber 2 1234.567) (lang.FormatPercent 0 12.6) (lang.FormatCurrency 2 "USD" 5)':
      "[1,234.57 13% $5.00]",
    'slice (lang.FormatNumberCustom 2 -12345.678) (lang.FormatNumberCustom 1 1234.25 "-|,| " "|")':
      "[-12,345.68 1 234,3]",
  });
  assertOutcomes({ "lang.FormatNumber 1 1234.5": "1.234,5" }, { locale: "de" });
});

Deno.test("dates are written by Go's layouts", () => {
  const dot = "2024-03-05T07:08:09.120-05:30";
  assertOutcomes({
    '(time .).Format "Monday Mon January Jan 1 01 2 02 _2 002 06 2006"':
      "Tuesday Tue March Mar 3 03 5 05  5 065 24 2024",
    '(time .).Format "15 3 03 4 04 5 05.000 05.999 PM pm Z07:00 -0700 -07 Month"':
      "07 7 07 8 08 9 09.120 09.12 AM am -05:30 -0530 -05 Month",
    'slice (time "2024-03-05") ((time .).UTC.Format "15:04Z07:00 MST")':
      "[2024-03-05 00:00:00 +0000 UTC 12:38Z UTC]",
    'slice (dateFormat ":date_long" .) (dateFormat ":date_short" .) (time.Format ":time_short" .)':
      "[March 5, 2024 3/5/24 7:08 am]",
    'time "soon"': '1: time: "soon" is not a date',
  }, { dot });
  assertOutcomes({
    'slice (time.Format "Monday, 2. January" .) (time.Format ":date_long" .) ((time .).Format "January")':
      "[Dienstag, 5. März 5. März 2024 March]",
  }, { dot, locale: "de" });
});

Deno.test("dates know their zone", () =>
  assertOutcomes({
    '(time (index dict "unset")).IsZero': "true",
    'now.Format "2006-01-02 15:04 MST"': "2025-06-09 22:00 CEST",
    'slice ((time "2024-03-30T12:00:00").AddDate 0 0 1) (time "2024-07-01").IsDST':
      "[2024-03-31 12:00:00 +0200 CEST true]",
    'time.AsTime "2024-01-01" "America/New_York" | time.In "UTC"': "2024-01-01 05:00:00 +0000 UTC",
    '{{ with time "2024-01-31" }}{{ slice .Year .Month (int .Month) .Day .Weekday .YearDay .Unix (.AddDate 0 1 0).Day (.Before now) }}{{ end }}':
      "[2024 January 1 31 Wednesday 31 1706655600 2 true]",
  }, { timeZone: "Europe/Berlin" }));

Deno.test("durations", () =>
  assertOutcomes({
    'slice (duration "minute" 90) (time.ParseDuration "-1.5s") (duration "ms" 20) (duration "s" 0)':
      "[1h30m0s -1.5s 20ms 0s]",
    '((time "2024-01-02").Sub (time "2024-01-01T12:30:00")).Hours': "11.5",
    '(time.ParseDuration "1h29m31s").Round (duration "m" 1)': "1h30m0s",
    '((time "2024-01-01").Add (time.ParseDuration "36h")).Truncate (duration "h" 24)':
      "2024-01-02 00:00:00 +0000 UTC",
    'time.ParseDuration "1 day"': '1: time.ParseDuration: "1 day" is not a duration',
  }));

Deno.test("a month beside a day has the form that its language gives it there", () => {
  const expected = {
    ru: ["5 января", "январь"],
    pl: ["5 stycznia", "styczeń"],
    ja: ["5 1月", "1月"],
  };
  for (const [locale, [withDay, alone]] of Object.entries(expected)) {
    assertOutcomes({
      'time.Format "2 January" "2023-01-05"': withDay,
      'time.Format "January" "2023-01-05"': alone,
    }, { locale });
  }
});
