// The data of a Trigeiro instance, which every model here includes.
int N = ...;
int T = ...;
range Items = 1..N;
range Periods = 1..T;
float D[Items][Periods] = ...;
float CAP[Periods] = ...;
float B[Items] = ...;
float F[Items] = ...;
float S[Items] = ...;
float H[Items] = ...;
float C[Items] = ...;
float mean[i in Items] = sum(t in Periods) D[i][t] / T;
