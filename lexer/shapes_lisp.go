package lexer

// These tables are in the notation of package shape.

const lispShapes = `
Operator : not 't | not 'nil | name | keyword | ( 'lambda datum* ) | '#+ | '#- | '#.
Inert : keyword | number | 't | ( 'quote name )
` + backquote + ` : template
Parameter-list : ( name* ) | ( name* Lambda-keyword datum* )
Lambda-keyword : '&optional | '&rest | '&key | '&aux | '&body | '&context
Binding-list : ( Binding* )
Binding : not 't | name | ( name value? )
Clause : ( Test body* )
Test : not Special | test
Special : 'setq | 'setf | 'let | 'let* | 'if | 'when | 'unless | 'progn | 'cond | 'and | 'or | 'not | 'null | 'eq | 'equal
Case : ( datum body* )
Function-list : ( Function* )
Function : ( datum Parameter-list Form* )
Form : body
Loop-head : ( name value result? )
lambda : Parameter-list body*
defun : datum Parameter-list body*
defmacro : name list body*
let let* : Binding-list body+
when unless : test body+
cond : Clause*
setq : ... name value
setf : ... place value
progn : body*
and or list nconc logand logior : operand*
prog1 : first operand*
unwind-protect : first cleanup+
catch : tag body+
throw : tag value
quote : datum
dolist dotimes : Loop-head body+
not null atom consp listp stringp symbolp numberp integerp vectorp functionp keywordp zerop boundp fboundp : operand
car cdr caar cadr cdar cddr length reverse nreverse 1+ 1- abs pop symbol-name symbol-value identity : operand
cons eq equal nth nthcdr elt mod expt push : operand operand
eql : operand operand?
= < > <= >= max min funcall apply : operand+
mapcar mapc : function operand+
gethash : key table default?
caddr cadar cdddr cadddr make-symbol symbol-function floatp type-of sqrt exp sin cos : operand
intern princ prin1 floor ceiling round truncate last : operand operand?
ash remhash maphash : operand operand
`

const elispShapes = lispShapes + `
Hole : ( ', datum ) | ( ',@ datum )
Wildcard : ( ',@ datum ) | ', | ',@
Operator : not 't | not 'nil | name | keyword | ( 'lambda datum* ) | ( 'closure datum* )
Loop-head : ( name value result* )
Function : ( name datum+ )
Handler : ( datum body* )
if : test then else*
while : test body*
defsubst : name Parameter-list body*
cl-defun cl-defmacro cl-defsubst : datum list body*
defvar : name value? string?
defconst defvar-local : name value string?
defcustom : name value documentation ... keyword value
setq-local : ... name value
condition-case : name body Handler*
cl-case cl-ecase cl-typecase cl-etypecase pcase pcase-exhaustive : value Case+
cl-flet cl-labels : Function-list body+
when-let when-let* : list body+
if-let if-let* : list then else*
save-excursion save-restriction save-match-data with-temp-buffer ignore-errors : body*
concat append insert : operand*
with-current-buffer : buffer body+
with-selected-window : window body+
with-eval-after-load : feature body+
message error user-error format : template operand*
goto-char car-safe cdr-safe regexp-quote set-buffer file-exists-p buffer-live-p upcase downcase : operand
memq member assq rassq delq delete remove aref string= string-equal setcar setcdr set get % buffer-substring : operand operand
buffer-substring-no-properties delete-region mapcar mapc : operand operand
assoc plist-get : operand operand operand?
aset put puthash : operand operand operand
substring : string-value from? to?
mapconcat : function sequence separator?
add-hook add-to-list : variable element option? option?
define-key : keymap key definition remove?
global-set-key local-set-key : key command
point point-min point-max current-buffer bolp eolp bobp eobp buffer-string :
erase-buffer widen point-min point-max point-marker current-buffer current-column selected-window selected-frame :
region-beginning region-end buffer-string bolp eolp bobp eobp following-char preceding-char :
forward-line forward-char backward-char char-after char-before beginning-of-line end-of-line : operand?
line-beginning-position line-end-position buffer-name buffer-file-name kill-buffer window-buffer : operand?
kbd match-beginning match-end copy-sequence number-to-string char-to-string capitalize default-value : operand
file-name-directory file-name-nondirectory file-name-as-directory directory-file-name file-directory-p file-readable-p : operand
get-buffer get-buffer-process process-buffer process-status delete-overlay overlay-start overlay-end marker-position : operand
make-local-variable use-local-map window-live-p bufferp yes-or-no-p y-or-n-p : operand
looking-at expand-file-name string-to-number skip-chars-forward skip-chars-backward get-buffer-create : operand operand?
match-string match-string-no-properties select-window delete-char featurep provide eval : operand operand?
re-search-forward re-search-backward search-forward search-backward : pattern bound? noerror? count?
narrow-to-region signal overlay-get make-vector make-list rassoc string< set-default process-send-string : operand operand
string-match-p get-text-property defalias string-prefix-p string-suffix-p lookup-key : operand operand operand?
string-match : regexp text start? inhibit?
overlay-put : overlay property value
put-text-property : start end property value object?
propertize : text ... property value
use-package : opaque* | :init | :config | :preface
leaf rx rx-define rx-let pcase-defmacro define-inline cl-loop : opaque*
`

const commonLispShapes = lispShapes + `
Hole : ', | ',@ | ',.
Wildcard : '#+ | '#- | '#. | ',@ | ',.
Step-list : ( Step* )
Step : name | ( name first? next? )
Name-list : ( name* )
Slot-list : ( Slot* )
Slot : name | ( name ... keyword datum )
Option : ( keyword datum* )
Handler : ( datum list body* )
Stream : ( name datum* )
if : test then else?
psetq : ... name value
psetf : ... place value
mod : integer | operand operand
defvar : name value? string?
defparameter defconstant : name value string?
defclass define-condition : name Name-list Slot-list Option*
flet labels : Function-list body+
do do* : Step-list Clause datum*
case ecase ccase typecase etypecase ctypecase : value Case+
multiple-value-bind : Name-list values body+
destructuring-bind : list value body+
handler-case : body Handler+
with-open-file with-output-to-string with-input-from-string : Stream body+
block : name body*
return : value?
return-from : name value?
the : datum value
incf decf : place step?
first second third rest plusp minusp oddp evenp endp characterp : operand
equalp char svref rplaca rplacd coerce slot-value : operand operand
member atom : operand+
assoc find position remove every some mapcan format : operand operand operand*
getf typep subseq : operand operand operand?
values append + * : operand*
- / error : operand+
fourth string copy-list copy-seq char-code code-char multiple-value-list pathname find-package package-name symbol-package : operand
write-char find-symbol : operand operand?
schar ldb logbitp logtest : operand operand
probe-file namestring : path ... keyword value
merge-pathnames : path default? version?
define-vop : opaque*
`
