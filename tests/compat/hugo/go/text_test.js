import { assertOutcomes } from "../../../support/go.js";

Deno.test("printf", () =>
  assertOutcomes({
    'printf "%5d|%-5d|%05d|%+d|%x|%#X|%o|%b|%c|%U|%.3d" 42 42 -42 42 255 255 8 5 233 233 7':
      "   42|42   |-0042|+42|ff|0XFF|10|101|é|U+00E9|007",
    'printf "%f|%.2f|%8.1f|%.0f|%.0f|%.2f|%e|%g|%.3g|%v" 1.5 3.14159 -2.25 2.5 3.5 1.005 1234.5 1e21 1234.5 0.00001':
      "1.500000|3.14|    -2.2|2|4|1.00|1.234500e+03|1e+21|1.23e+03|1e-05",
    'printf "%s|%4s|%-4s|%.2s|%q|%x|%t|%%" "é" "é" "é" "éab" "a\\"\\n\\u00a0é" "hi" true':
      'é|   é|é   |éa|"a\\"\\n\\u00a0é"|6869|true|%',
    'printf "%v %q %d %#v" (dict "b" 1 "a" (slice 1 nil)) (slice "a" "b") (seq 2) (slice "a")':
      'map[a:[1 <nil>] b:1] ["a" "b"] [1 2] []string{"a"}',
    'printf "%[2]s %[1]s %s|%*d" "a" "b" 3 1': "b a b|  1",
    'printf "%d %s %s %v %s" "a" 1 nil nil': "%!d(string=a) %!s(int=1) %!s(<nil>) <nil> %!s(MISSING)",
    'printf "a%" 1': "a%!(NOVERB)%!(EXTRA int=1)",
    '{{ print 1 2 "a" 3 "b" "c" nil }} {{ println 1 "a" }}': "1 2a3bc<nil> 1 a\n",
  }));

Deno.test("strings are cut at characters", () =>
  assertOutcomes({
    'slice (substr "aé😀d" 1 2) (substr "abcd" -2) (substr "abcd" 1 -1) (substr "abcd" 9) (slicestr "aé😀d" 2)':
      "[é😀 cd bc  😀d]",
    'slicestr "ab" 1 5': "1: slicestr: the text has no characters from 1 to 5",
    'slice (trim "+-a-b+" "-+") (strings.TrimLeft "😀" "😀a") (strings.TrimRight "😀a" "😁a😀") (chomp "a\\r\\n\\n")':
      "[a-b a 😁 a]",
    'slice (strings.TrimPrefix "a" "aab") (strings.TrimSuffix "b" "abb") (strings.TrimSuffix "" "a")':
      "[ab ab a]",
    'slice (split "a,b," ",") (split "é😀" "") (len (split "" ","))': "[[a b ] [é 😀] 1]",
    'slice (replace "aaa" "a" "$&" 2) (replace "ab" "" "-") (replace 121 1 "") (strings.Repeat 2 "ab")':
      "[$&$&a -a-b- 2 abab]",
    'slice (strings.ReplacePairs "a" "b" "b" "." "ab") (strings.ReplacePairs (slice "." "!") "a.")':
      "[b. a!]",
    'slice (strings.Count "aa" "aaaaa") (strings.RuneCount "é ") (countrunes "<b>a b</b>") (countwords "a <i>b</i> 中文")':
      "[2 2 2 4]",
    'slice (hasPrefix "ab" "a") (hasSuffix "ab" "a") (strings.Contains 123 2) (strings.ContainsAny "ab" "xb")':
      "[true false true true]",
  }));

Deno.test("case and inflection", () => {
  assertOutcomes({
    'slice (upper "straße") (lower "ΟΣ") (strings.FirstUpper "éa b")': "[STRAßE οσ Éa b]",
    'title "the lord of the rings: a well-to-do tale to think of"':
      "The Lord of the Rings: A Well-to-Do Tale to Think Of",
    'apply (slice "my-first_post" "myCamelPost" "rest-api" "Hello, World!" 52 "113" "") "humanize" "."':
      "[My first post My camel post Rest API Hello, world! 52nd 113th ]",
    'slice (pluralize "city") (pluralize "person") (singularize "boxes")': "[cities people box]",
  });
  assertOutcomes({ 'title "tea with the cat"': "Tea with the Cat" }, { titleStyle: "Chicago" });
  assertOutcomes({ 'title "tea with the cat"': "Tea With The Cat" }, { titleStyle: "go" });
});

Deno.test("regular expressions are Go's", () =>
  assertOutcomes({
    'slice (findRE `\\pL+` "é1b2c" 2) (findRE `(?s)a.b|[[:digit:]]\\z` "a\\nb12") (findRE "x" "a")':
      "[[é b] [a\nb 2] []]",
    'findRESubmatch `(\\w)(\\d)?` "a1b"': "[[a1 a 1] [b b ]]",
    'replaceRE `(?P<first>\\w)(\\w)` "$2${first}$$ $1x|" "abcd"': "ba$ |dc$ |",
    'slice (replaceRE "a*" "-" "baac") (replaceRE "a" "-" "aaa" 2) (replaceRE "" "-" "😀a")':
      "[-b-c- --a -😀-a-]",
    'findRE "(" ""': "1: findRE: error parsing regexp: missing closing ): `(`",
  }));

Deno.test("HTML is shortened, stripped and escaped", () =>
  assertOutcomes({
    'truncate 9 "one & two three"': "one &amp; two …",
    'slice (truncate 3 "" "abcdef") (truncate 2 "…" "中文字") (truncate 9 "a")': "[abc 中文… a]",
    'truncate 9 (safeHTML "<p><b>one</b> <i>two<br> three</i></p>")': "<p><b>one</b> <i>two …</i></p>",
    "plainify \"<p title='>'>a\\n &amp; b</p><!-- c --><script>d</script>e < f\"": "a &amp; b\ne < f",
    'slice (htmlEscape "<\'+&") (htmlUnescape "&lt;&#39;&eacute;") (transform.XMLEscape "<\\v\\n\\"")':
      "[&lt;&#39;+&amp; <'é &lt;&#xA;&#34;]",
    'js "a\'<"': "a\\'\\u003C",
  }));

Deno.test("a diff shows three lines around each change", () =>
  assertOutcomes({
    'strings.Diff "a" "1\\n2\\n3\\n4\\n5\\n" "b" "1\\n2\\n3\\n4\\nx"':
      "diff a b\n--- a\n+++ b\n@@ -2,4 +2,4 @@\n 2\n 3\n 4\n-5\n+x\n\\ No newline at end of file\n",
    'strings.Diff "a" "1" "b" "1"': "",
  }));

Deno.test("paths", () =>
  assertOutcomes({
    'apply (slice "a/b.tar.gz" "/a/" "" "/") "path.Base" "."': "[b.tar.gz a . /]",
    'apply (slice "a/b.c" "/a/" "a" "/a") "path.Dir" "."': "[a /a . /]",
    'slice (path.Ext "a.b/c.D") (path.Ext "a.b/c") (path.BaseName "a/b.c.d") (path.Split "a/b").Dir':
      "[.D  b.c a/]",
    'slice (path.Join "a" "" (slice "../.." "b/") 1) (path.Join "" "") (path.Clean "/../a//./b/")':
      "[../b/1  /a/b]",
  }));

Deno.test("addresses", () =>
  assertOutcomes({
    '{{ with urls.Parse "HTTPS://me@a.org:81/é x?b=1+2&b=3#c%20d" }}{{ slice .Scheme .Host .Hostname .Port .Path .Fragment (.Query.Get "b") .Query.b .IsAbs . }}{{ end }}':
      "[https a.org:81 a.org 81 /é x c d 1 2 [1 2 3] true https://me@a.org:81/%C3%A9%20x?b=1+2&b=3#c%20d]",
    '{{ with urls.Parse "../a.md#b" }}{{ slice .IsAbs .Path .RequestURI }}{{ end }}':
      "[false ../a.md ../a.md]",
    '(urls.Parse "mailto:a@b").Opaque': "a@b",
    '(urls.Parse "https://a.org/b/c/d").Parse "../e?f"': "https://a.org/b/e?f",
    'urls.Parse "100%"': '1: urls.Parse: "100%" is not a URL: it has a % that starts no escape',
    'slice urls.JoinPath (urls.JoinPath "")': "[ /]",
    'slice (urls.JoinPath "https://a.org" "b" "../c d/") (urls.JoinPath (slice "a" "b"))':
      "[https://a.org/c%20d/ a/b]",
    'slice (urlize " Vim  (text) - é/B.c ") (anchorize "A b. & é_") (urls.PathEscape "a/b c") (urlquery "a b/")':
      "[vim-text-%C3%A9/b.c a-b--é_ a%2Fb%20c a+b%2F]",
  }));

Deno.test("digests and encodings", () =>
  assertOutcomes({
    'md5 "é"': "66ddcd97cfdeabb2f6fb8a999b4bc76f",
    'sha1 "abc"': "a9993e364706816aba3e25717850c26c9cd0d89d",
    'slice (substr (sha256 "abc") 0 8) (substr (crypto.Hash "sha512" "abc") 0 8)': "[ba7816bf ddaf35a1]",
    'hmac "md5" "Jefe" "what do ya want for nothing?"': "750c783e6ab0b503eaa86e310a5db738",
    'hmac "md5" "Jefe" "what do ya want for nothing?" "binary" | base64Encode': "dQx4PmqwtQPqqG4xCl23OA==",
    'hash.FNV32a "foobar"': "3214735720",
    'slice (xxhash "") (xxhash "abcd") (xxhash "The quick brown fox jumps over the lazy dog")':
      "[ef46db3751d8e999 de0327b0d25d92cc 0b242d361fda71bc]",
    'slice (base64Encode "é") (base64Decode "w6k=") (encoding.HexEncode "é") (encoding.HexDecode "6869")':
      "[w6k= é c3a9 hi]",
    'base64Decode "?"': '1: base64Decode: "?" is not Base64',
  }));
