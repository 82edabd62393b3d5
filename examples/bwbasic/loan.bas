Rem The yearly course of a loan that is repaid in equal monthly sums.
Rem     nmhbasic run --dialect bwbasic loan.bas

Function Cents(amount) = Int(amount * 100 + .5) / 100

Function Instalment(sum, rate, months)
  If rate = 0 Then
    Instalment = Cents(sum / months)
  Else
    Instalment = Cents(sum * rate / (1 - (1 + rate) ^ -months))
  End If
End Function

Rem The last payment takes up what rounding has left over.
Sub PayMonth(is_last)
  charge = Cents(owed * monthly_rate)
  If is_last Then payment = owed + charge
  owed = Cents(owed + charge - payment)
  interest = interest + charge
  paid = paid + payment
End Sub

Do
  Input "Sum, yearly interest in percent, and years"; owed, percent, years
Loop Until owed > 0 And percent >= 0 And years >= 1 And years = Int(years)

monthly_rate = percent / 1200
payment = Instalment(owed, monthly_rate, 12 * years)
Print
Print Using "Each month: $$#,###.##"; payment
Print "Year         Paid     Interest         Owed"
For year = 1 To years
  paid = 0: interest = 0
  For month = 1 To 12
    Call PayMonth(year = years And month = 12)
  Next month
  Print Using "#### #,###,###.## #,###,###.## #,###,###.##"; year; paid; interest; owed
Next year
