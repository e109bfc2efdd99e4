/** Two texts on the heart that are not translations of each other. */
export const ENGLISH = `The cardiologist suspected myocarditis in the young runner.
Myocarditis often follows a cold, and it may cause tachycardia.
An echocardiography is ordered when myocarditis is likely.
Tachycardia was noted at night, so the cardiologist asked for an echocardiography.
A patient with tachycardia should rest until the echocardiography.
The cardiologist found that the myocarditis had healed and that the tachycardia was gone.
After the last echocardiography, the cardiologist let her run again.
`;

export const FRENCH = `La tachycardie est un motif de visite chez le cardiologue.
Une myocardite se voit parfois sur une échocardiographie.
Le cardiologue ne traite pas toute tachycardie.
Dans la myocardite, la tachycardie est un signe parmi les autres.
Une échocardiographie est faite par le cardiologue en un quart d'heure.
Après une myocardite, il faut une échocardiographie et du repos.
Si la tachycardie revient, le cardiologue pense à une myocardite et refait une échocardiographie.
`;
